package dev.dunlin.compose.list

import androidx.compose.foundation.gestures.Orientation
import androidx.compose.foundation.gestures.ScrollableState
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.PaddingValues
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.LazyListScope
import androidx.compose.foundation.lazy.LazyListState
import androidx.compose.foundation.lazy.LazyRow
import androidx.compose.foundation.lazy.grid.GridCells
import androidx.compose.foundation.lazy.grid.GridItemSpan
import androidx.compose.foundation.lazy.grid.LazyGridItemSpanScope
import androidx.compose.foundation.lazy.grid.LazyGridScope
import androidx.compose.foundation.lazy.grid.LazyGridState
import androidx.compose.foundation.lazy.grid.LazyHorizontalGrid
import androidx.compose.foundation.lazy.grid.LazyVerticalGrid
import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import androidx.compose.runtime.key
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.Dp

/** Something in view, with its [offset] from the start of the viewport and its [length], in pixels. */
internal class Seen(val position: Int, val key: Any, val offset: Int, val length: Int)

/** How a list is laid out. */
internal data class Lanes(val vertical: Boolean, val columns: Int, val gap: Dp, val padding: PaddingValues)

/** Compose's lazy list and lazy grid, which share no interface, behind one. */
@Stable
internal sealed interface Viewport {
    val state: ScrollableState
    val seen: List<Seen>

    /** How far from the first position in view Compose looks for a key that has moved, with a margin. */
    val reach: Int

    /** Takes effect in the next layout, in place of Compose's own tracking of the first key. */
    fun jumpTo(position: Int, offset: Int = 0)

    @Composable
    fun Content(window: ListWindow, lanes: Lanes, modifier: Modifier, cell: @Composable (Int) -> Unit)
}

internal class SingleLane : Viewport {
    override val state = LazyListState()
    override val reach = 90
    override val seen
        get() = state.layoutInfo.visibleItemsInfo.map { Seen(it.index, it.key, it.offset, it.size) }

    override fun jumpTo(position: Int, offset: Int) = state.requestScrollToItem(position, -offset)

    @Composable
    override fun Content(window: ListWindow, lanes: Lanes, modifier: Modifier, cell: @Composable (Int) -> Unit) {
        val cells: LazyListScope.() -> Unit = { items(window.size, window::key, { window[it]?.widget }) { cell(it) } }
        val gap = Arrangement.spacedBy(lanes.gap)
        if (lanes.vertical) {
            LazyColumn(modifier, state, lanes.padding, verticalArrangement = gap, content = cells)
        } else {
            LazyRow(modifier, state, lanes.padding, horizontalArrangement = gap, content = cells)
        }
    }
}

internal class Grid : Viewport {
    override val state = LazyGridState()
    override val reach = 190
    override val seen
        get() = with(state.layoutInfo) {
            val vertical = orientation == Orientation.Vertical
            visibleItemsInfo.map {
                Seen(
                    it.index,
                    it.key,
                    if (vertical) it.offset.y else it.offset.x,
                    if (vertical) it.size.height else it.size.width,
                )
            }
        }

    override fun jumpTo(position: Int, offset: Int) = state.requestScrollToItem(position, -offset)

    @Composable
    override fun Content(window: ListWindow, lanes: Lanes, modifier: Modifier, cell: @Composable (Int) -> Unit) {
        // A grid that has spans must walk them to find a line, so it gets them only for its header and the like.
        val span: (LazyGridItemSpanScope.(Int) -> GridItemSpan)? =
            if (window.size == window.count) null else ({ GridItemSpan(if (window.isItem(it)) 1 else maxLineSpan) })
        val cells: LazyGridScope.() -> Unit = {
            items(window.size, window::key, span, { window[it]?.widget }) { cell(it) }
        }
        val columns = GridCells.Fixed(lanes.columns)
        val gap = Arrangement.spacedBy(lanes.gap)
        if (lanes.vertical) {
            LazyVerticalGrid(
                columns,
                modifier,
                state,
                lanes.padding,
                verticalArrangement = gap,
                horizontalArrangement = gap,
                content = cells,
            )
        } else {
            LazyHorizontalGrid(
                columns,
                modifier,
                state,
                lanes.padding,
                horizontalArrangement = gap,
                verticalArrangement = gap,
                content = cells,
            )
        }
    }
}
