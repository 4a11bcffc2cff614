package dev.dunlin.compose.widgets

import androidx.compose.foundation.ScrollState
import androidx.compose.foundation.gestures.Orientation
import androidx.compose.foundation.gestures.ScrollableState
import androidx.compose.foundation.horizontalScroll
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.nonInteractiveScrollbar
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.withFrameNanos
import androidx.compose.ui.Modifier
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.semantics.getOrNull
import dev.dunlin.compose.input.ReportScroll
import dev.dunlin.compose.input.gestures
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.layout.Side
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.sizing
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.Align
import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.ScrollEvents
import dev.dunlin.generated.ScrollProps
import dev.dunlin.generated.Widget
import dev.dunlin.tree.Node
import dev.dunlin.tree.ScrollPlace
import dev.dunlin.tree.isLifted
import kotlin.math.roundToInt

private class ScrollMemory(node: Node, density: Float) {
    // Starting at a restored place keeps the top from showing first.
    val state = ScrollState(node.savedPlace?.pixels(density) ?: 0)
    var starts = IntArray(0)
    val onStarts: (IntArray) -> Unit = { starts = it }

    init {
        node.currentPlace = { ScrollPlace(offset = state.value / density.toDouble()) }
    }
}

private fun ScrollPlace.pixels(density: Float): Int = (offset * density).roundToInt().coerceAtLeast(0)

@Composable
@NonRestartableComposable
internal fun ScrollWidget(view: View, place: Place) {
    val props = ScrollProps(view.props)
    val density = LocalDensity.current.density
    val memory = view.keep { ScrollMemory(view.node, density) }
    val state = memory.state
    val vertical = !props.horizontal
    val look = lookOf(view, place)
    var modifier =
        frame(view, place, look, gestures(view, place), scrollerSizing(view, place, vertical), padded = false)
    if (props.showIndicator) modifier = modifier.then(scrollIndicator(state, vertical))
    modifier = if (vertical) {
        modifier.sizing(Sizing(height = Side.Limited)).verticalScroll(state)
    } else {
        modifier.sizing(Sizing(width = Side.Limited)).horizontalScroll(state)
    }
    Layout(
        content = { Children(view, place.inside(view.props, if (vertical) Holder.Vertical else Holder.Horizontal)) },
        modifier = if (look.padded) modifier.padding(look.padding) else modifier,
        measurePolicy = Flex(
            vertical,
            align = if (vertical) Align.Stretch else Align.Center,
            onStarts = memory.onStarts,
        ),
    )
    if (props.hasOnScroll) ReportScroll(view, place.session, ScrollEvents.onScroll, state)
    view.restoreRequest.value?.let { saved ->
        LaunchedEffect(saved) {
            try {
                state.scrollTo(saved.pixels(density))
            } finally {
                view.restored()
            }
        }
    }
    view.scrollRequest.value?.let { index ->
        LaunchedEffect(index) {
            // The children that came with the command are laid out by the next frame.
            withFrameNanos {}
            try {
                val laidOut = view.children.take(index).count { !it.isLifted }
                state.scrollTo(memory.starts.getOrNull(laidOut.coerceAtMost(memory.starts.lastIndex)) ?: 0)
            } finally {
                if (view.scrollRequest.value == index) view.scrollRequest.value = null
            }
        }
    }
}

/** What scrolls along its parent takes the space left over there, unless it has a greatest size of its own. */
internal fun scrollerSizing(view: View, place: Place, vertical: Boolean): Sizing {
    val props = CommonProps(view.props)
    val weighted = when (place.holder) {
        Holder.Whole -> true
        Holder.Vertical -> vertical && props.maxHeight == null
        Holder.Horizontal -> (!vertical || view.node.widget == Widget.List) && props.maxWidth == null
        Holder.Layered -> false
    }
    return if (weighted) Sizing.Weighted else Sizing.Natural
}

@Composable
internal fun scrollIndicator(state: ScrollableState, vertical: Boolean): Modifier = state.scrollIndicatorState?.let {
    Modifier.nonInteractiveScrollbar(it, if (vertical) Orientation.Vertical else Orientation.Horizontal)
}
    ?: Modifier
