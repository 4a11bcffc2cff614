package dev.dunlin.desktop.serve

import androidx.compose.ui.focus.FocusRequester
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.platform.InspectableValue
import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.semantics.SemanticsNode
import dev.dunlin.desktop.headless.CannotAct
import dev.dunlin.desktop.headless.HeadlessApp
import dev.dunlin.generated.DrawerEvents
import dev.dunlin.generated.StackProps
import dev.dunlin.generated.Widget
import dev.dunlin.tree.Node

/** Where to try along each side of a target: the middle first, the edges last. */
private val fractions = listOf(0.5f, 0.3f, 0.7f, 0.15f, 0.85f, 0.02f, 0.98f)

/** Touches the screen where something is drawn. Compose's own hit test decides who gets the touch. */
internal class Finger(private val app: HeadlessApp) {
    private val scroller = Scroller(app)

    suspend fun tap(node: Node) = touch(scroller.reveal(node))

    suspend fun tap(find: (Drawing) -> SemanticsNode) = touch(scroller.reveal(find))

    suspend fun tapPart(node: Node, name: String) = touch(revealPart(node, name))

    suspend fun revealPart(node: Node, name: String): Pair<Drawing, SemanticsNode> {
        scroller.reveal(node)
        return scroller.reveal { it.part(node, name) ?: throw CannotAct("Compose has not drawn \"$name\".") }
    }

    suspend fun tapChrome(name: String) = touch(
        scroller.reveal {
            it.chrome(name)
                ?: throw CannotAct("Compose has not drawn \"$name\".")
        },
    )

    /** Taps a stack's tab, or opens the drawer and taps its entry. */
    suspend fun choose(stack: Node) {
        val name = StackProps(stack.props).name.orEmpty()
        val switcher = stack.parent
        if (switcher?.widget == Widget.Drawer) {
            if (Drawing(app).chrome("menu") == null) {
                // Above its stack's root a screen has a back button in the menu's place, so there is nothing to touch.
                app.session.send(switcher, DrawerEvents.onSelect, name)
                return app.settle()
            }
            tapChrome("menu")
        }
        tapChrome("stack:$name")
    }

    private suspend fun touch(revealed: Pair<Drawing, SemanticsNode>) {
        val (drawing, target) = revealed
        val area = target.boundsInRoot
        if (area.isEmpty) {
            throw CannotAct(
                "The target has no room on screen, so no finger could reach it. Put it in a Scroll, or launch with a larger size.",
            )
        }
        val over = drawing.all.dropWhile { it.id != target.id }.drop(1).filter { it[SemanticsActions.OnClick] != null }
        // Compose on the desktop gives the focus to a button that is clicked. On a phone it stays in the text field.
        val kept = drawing.focusedField?.takeIf { target.typedText == null }?.focusRequester
        kept?.captureFocus()
        app.scene.tap(freePoint(area, over.map { it.boundsInRoot }))
        kept?.freeFocus()
        if (kept == null && target.typedText == null) app.scene.releaseFocus()
        app.settle()
    }

    /** A card's middle may hold a button, and a finger that means the card goes beside it. */
    private fun freePoint(area: Rect, obstacles: List<Rect>): Offset {
        val points = fractions.flatMap { y ->
            fractions.map { x ->
                Offset(
                    area.left + area.width * x,
                    area.top + area.height * y,
                )
            }
        }
        return points.find { point -> obstacles.none { point in it } } ?: area.center
    }
}

private val SemanticsNode.focusRequester: FocusRequester?
    get() = layoutInfo.getModifierInfo().firstNotNullOfOrNull { info ->
        (info.modifier as? InspectableValue)?.inspectableElements?.firstNotNullOfOrNull { it.value as? FocusRequester }
    }
