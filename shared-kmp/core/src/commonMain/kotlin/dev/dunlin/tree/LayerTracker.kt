package dev.dunlin.tree

import dev.dunlin.generated.MenuProps
import dev.dunlin.generated.ModalProps
import dev.dunlin.generated.SnackbarProps
import dev.dunlin.generated.Widget

/** Follows the few nodes that can be in [Layers], so that no commit has to search the tree. For the UI thread. */
internal class LayerTracker(private val root: Node) {
    /** In order of id, which puts an overlay before those inside it. */
    private val nodes = ArrayList<Node>()
    private var overlays = emptyList<Node>()

    /** The Menu that is open because of a tap. */
    var tappedMenu: Node? = null

    fun add(created: List<Node>) {
        if (created.isEmpty()) return
        nodes += created
        nodes.sortBy { it.id.value }
    }

    fun update(): Layers {
        nodes.removeAll { it.removed }
        val screen = root.visibleScreen()
        val shown = nodes.filter { node ->
            (node.visible || (node === tappedMenu && !MenuProps(node.props).disabled)) &&
                node.screen === screen &&
                node.ancestors.all { !it.isOverlay || it.visible }
        }
        tappedMenu = tappedMenu?.takeIf { it in shown && !it.visible }
        overlays = (overlays.filter { it in shown } + shown).distinct()
        return Layers(
            overlays = overlays,
            snackbar = lifted(Widget.Snackbar).lastOrNull {
                it.screen === screen && !SnackbarProps(it.props).message.isNullOrEmpty()
            },
            appBars = buildMap { for (bar in lifted(Widget.AppBar)) bar.screen?.let { put(it, bar) } },
        )
    }

    private fun lifted(widget: Widget) = nodes.filter { it.widget == widget && it.isLifted }

    /** All overlays have the same tags for `visible` and `onDismiss`. */
    private val Node.visible get() = (isOverlay || widget == Widget.Menu) && ModalProps(props).visible
}

internal val Node.canBeLayer: Boolean
    get() = isOverlay || widget == Widget.Menu || widget == Widget.AppBar || widget == Widget.Snackbar
