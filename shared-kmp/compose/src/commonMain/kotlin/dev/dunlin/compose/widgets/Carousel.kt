package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.pager.HorizontalPager
import androidx.compose.foundation.pager.PagerState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.SideEffect
import androidx.compose.runtime.snapshotFlow
import androidx.compose.runtime.snapshots.Snapshot
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.layout.IntrinsicMeasurable
import androidx.compose.ui.layout.IntrinsicMeasureScope
import androidx.compose.ui.layout.LayoutModifier
import androidx.compose.ui.layout.Measurable
import androidx.compose.ui.layout.MeasureResult
import androidx.compose.ui.layout.MeasureScope
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.constrainWidth
import dev.dunlin.compose.layout.GREEDY
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.Renderer
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.node.view
import dev.dunlin.generated.CarouselEvents
import dev.dunlin.generated.CarouselProps
import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.ListRowProps
import dev.dunlin.generated.VisibleRange
import dev.dunlin.generated.Widget
import dev.dunlin.props.Props
import dev.dunlin.tree.Node
import dev.dunlin.tree.ScrollPlace
import kotlin.math.abs

/** A Carousel's place, which lives on its node. */
internal class Pages(view: View) {
    val state = PagerState { CarouselProps(view.props).count.coerceAtLeast(0) }

    /** The rendered pages by index, as they were last composed. */
    var composed: Map<Int, Node> = emptyMap()

    /** In pixels, when it last showed a page. */
    var height: Int = 0

    init {
        view.node.currentPlace = { state.currentPage.takeIf { it > 0 }?.let { ScrollPlace(it) } }
    }
}

@Composable
@NonRestartableComposable
internal fun CarouselWidget(view: View, place: Place) {
    val memory = view.keep { Pages(view) }
    val state = memory.state
    val count = CarouselProps(view.props).count
    val pages = pagesOf(view.children) { it.view.props }
    // The place waits for the items, which an app often loads after it has started.
    val saved = view.restoreRequest.value?.takeIf { count > 0 }
    if (saved != null) SideEffect(view::restored)
    Snapshot.withoutReadObservation {
        val shown = memory.composed[state.currentPage]
        val index = saved?.index?.coerceIn(0, count - 1) ?: pages.entries.find { it.value === shown }?.key
        if (index != null && index != state.currentPage) state.requestScrollToPage(index)
        memory.composed = pages
    }
    LaunchedEffect(pages, count) {
        snapshotFlow { state.currentPage }.collect { page ->
            // An event carries the newest commit's number, so it must not tell of a layout from before that commit.
            val current = pages == pagesOf(view.node.children, Node::props)
            if (current && page < count) place.session.send(view.node, CarouselEvents.onRange, VisibleRange(page, page))
        }
    }
    view.scrollRequest.value?.let { request ->
        LaunchedEffect(request) {
            val page = request.coerceAtMost(count - 1).coerceAtLeast(0)
            try {
                // Sliding further would pass pages that have not been rendered.
                if (abs(page - state.currentPage) == 1) state.animateScrollToPage(page) else state.scrollToPage(page)
            } finally {
                if (view.scrollRequest.value == request) view.scrollRequest.value = null
            }
        }
    }

    val common = CommonProps(view.props)
    val whole = place.holder == Holder.Whole
    val tall = whole || common.height != null || (common.weight != null && place.holder == Holder.Vertical)
    val natural = if (whole || place.holder == Holder.Horizontal) Sizing.Weighted else Sizing.Natural
    val modifier = frame(view, place, lookOf(view, place), natural = natural).then(PagerBounds(place.renderer, memory))
    HorizontalPager(state, modifier, verticalAlignment = Alignment.Top, key = { pages[it]?.id?.value ?: (-1L - it) }) {
        val page = pages[it]?.view
        if (page == null) {
            Spacer(Modifier.height(with(LocalDensity.current) { memory.height.toDp() }))
        } else {
            val holder = if (tall && page.hasOneChild) Holder.Whole else Holder.Vertical
            Box(if (tall) Modifier.fillMaxSize() else Modifier.fillMaxWidth(), propagateMinConstraints = true) {
                NodeView(page, place.inside(view.props, holder))
            }
        }
    }
}

private inline fun pagesOf(children: List<Node>, propsOf: (Node) -> Props): Map<Int, Node> =
    children.filter { it.widget == Widget.ListRow }.associateBy { ListRowProps(propsOf(it)).index ?: -1 }

/** Gives a pager the width and the intrinsic sizes without which it throws. */
private data class PagerBounds(val renderer: Renderer, val pages: Pages) : LayoutModifier {
    override fun MeasureScope.measure(measurable: Measurable, constraints: Constraints): MeasureResult {
        val width = if (constraints.hasBoundedWidth) {
            constraints.maxWidth
        } else {
            constraints.constrainWidth(
                renderer.window.width,
            )
        }
        val placeable = measurable.measure(constraints.copy(minWidth = width, maxWidth = width))
        if (placeable.height > 0) pages.height = placeable.height
        return layout(placeable.width, placeable.height) { placeable.place(0, 0) }
    }

    override fun IntrinsicMeasureScope.maxIntrinsicWidth(measurable: IntrinsicMeasurable, height: Int) = GREEDY

    override fun IntrinsicMeasureScope.minIntrinsicWidth(measurable: IntrinsicMeasurable, height: Int) = 0

    override fun IntrinsicMeasureScope.maxIntrinsicHeight(measurable: IntrinsicMeasurable, width: Int) =
        pages.height.takeIf { it > 0 } ?: renderer.window.height

    override fun IntrinsicMeasureScope.minIntrinsicHeight(measurable: IntrinsicMeasurable, width: Int) = 0
}
