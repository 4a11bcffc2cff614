package dev.dunlin.tree

import dev.dunlin.generated.Widget

/** The nodes that are drawn away from their place in the tree, by the Overlays section of docs/protocol.md. */
public class Layers internal constructor(
    /** Those on show, the topmost last. */
    public val overlays: List<Node> = emptyList(),
    /** The one at the foot of the visible screen. */
    public val snackbar: Node? = null,
    /** The AppBar of each Screen that has one. */
    public val appBars: Map<Node, Node> = emptyMap(),
) {
    override fun equals(other: Any?): Boolean =
        other is Layers && overlays == other.overlays && snackbar == other.snackbar && appBars == other.appBars

    override fun hashCode(): Int = listOf(overlays, snackbar, appBars).hashCode()
}

/** Whether it opens over the screen, and has no place in its parent's layout. A Menu has one, for what it wraps. */
public val Node.isOverlay: Boolean
    get() = when (widget) {
        Widget.Modal, Widget.BottomSheet, Widget.DatePicker, Widget.TimePicker, Widget.NavDrawer -> true
        else -> false
    }

/** Whether it is drawn elsewhere, so that its parent lays it out as if it were not there. */
public val Node.isLifted: Boolean
    get() = isOverlay || ((widget == Widget.AppBar || widget == Widget.Snackbar) && ancestors.none { it.isOverlay })

/** The Screen that holds it. */
public val Node.screen: Node? get() = ancestors.find { it.widget == Widget.Screen }

internal val Node.ancestors: Sequence<Node> get() = generateSequence(parent, Node::parent)
