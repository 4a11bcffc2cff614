package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.PaddingValues
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.collectAsState
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateListOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberUpdatedState
import androidx.compose.ui.Modifier
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.platform.LocalFocusManager
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.view
import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.ListProps
import dev.dunlin.generated.ScrollProps
import dev.dunlin.generated.Widget
import dev.dunlin.tree.Node
import dev.dunlin.tree.isLifted
import dev.dunlin.tree.isOverlay

/** Draws the session's overlays, and keeps each that has closed until it has slid away. */
@Composable
internal fun Overlays(place: Place) {
    val layers by place.session.layers.collectAsState()
    val open = layers.overlays.filter { it.isOverlay }
    val sliding = remember { mutableStateListOf<Node>() }
    val inside = place.copy(holder = Holder.Vertical, ink = place.style.scheme.onSurface)
    DropFocusWhenCovered(place, layer = null)
    for (node in (open + sliding).distinct()) {
        key(node) {
            val slide = Slide(node in open, begin = { if (node !in sliding) sliding += node }) { sliding -= node }
            when (node.widget) {
                Widget.Modal -> ModalOverlay(node.view, inside)
                Widget.BottomSheet -> BottomSheetOverlay(node.view, inside, slide)
                Widget.DatePicker -> DatePickerOverlay(node.view, inside)
                Widget.TimePicker -> TimePickerOverlay(node.view, inside)
                else -> NavDrawerOverlay(node.view, inside, slide, overOthers = remember { open.indexOf(node) > 0 })
            }
        }
    }
}

/** Lets an overlay stay composed from [begin] to [end], which outlasts the time that it is [open]. */
internal class Slide(private val open: Boolean, private val begin: () -> Unit, private val end: () -> Unit) {
    /** The user can slide it away, but only the app closes it: so each change of [dismissals] brings it back. */
    @Composable
    fun Follow(dismissals: Int, show: suspend () -> Unit, hide: suspend () -> Unit) {
        val stillOpen by rememberUpdatedState(open)
        LaunchedEffect(open, dismissals) {
            if (open) begin()
            try {
                if (open) show() else hide()
            } finally {
                if (!stillOpen && !open) end()
            }
        }
    }
}

/** Takes the keyboard from a field in [layer], which is null for the screen, once an overlay lies over that. */
@Composable
internal fun DropFocusWhenCovered(place: Place, layer: Node?) {
    val focus = LocalFocusManager.current
    LaunchedEffect(focus) {
        place.session.layers.collect { if (it.overlays.lastOrNull() !== layer) focus.clearFocus(force = true) }
    }
}

/** The column inside a Modal or a BottomSheet. It scrolls if it is too tall, unless something inside it does. */
@Composable
internal fun OverlayColumn(view: View, place: Place, padding: PaddingValues, modifier: Modifier) {
    var column = modifier
    if (view.children.none(::scrolls)) column = column.verticalScroll(rememberScrollState())
    if (CommonProps(view.props).padding == null) column = column.padding(padding)
    DropFocusWhenCovered(place, view.node)
    Layout({ Children(view, place.inside(view.props, Holder.Vertical)) }, column, Flex.Column)
}

private fun scrolls(node: Node): Boolean = when (node.widget) {
    Widget.List -> !ListProps(node.view.props).horizontal
    Widget.Scroll -> !ScrollProps(node.view.props).horizontal
    else -> !node.isLifted && node.view.children.any(::scrolls)
}
