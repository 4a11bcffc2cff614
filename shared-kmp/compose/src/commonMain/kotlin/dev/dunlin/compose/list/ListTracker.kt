package dev.dunlin.compose.list

import androidx.compose.runtime.Stable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.setValue
import androidx.compose.runtime.snapshots.Snapshot
import dev.dunlin.generated.ListEvents
import dev.dunlin.generated.VisibleRange
import dev.dunlin.generated.Widget
import dev.dunlin.session.Session
import dev.dunlin.tree.Node
import dev.dunlin.tree.ScrollPlace
import kotlin.math.abs
import kotlin.math.roundToInt

private class Jump(val position: Int, val offset: Int = 0)

/** Keeps a List's place while its rows change, and tells the app what is in view. It lives on the node. */
@Stable
internal class ListTracker(private val node: Node, private val session: Session) {
    private var viewport: Viewport? = null

    /** What was first in view when the list last changed between one column and several. */
    private var carried: Seen? = null
    private var composed: ListWindow? = null
    private var reported: VisibleRange? = null
    private var reportedFor: ListWindow? = null

    /** The mean length of the rows last seen, in pixels. */
    var rowLength: Int? = null
        private set

    /** The list's size across itself when it last showed a row, in pixels. */
    var breadth: Int = 0
        private set

    /** The list's own length, in pixels. */
    var length: Int by mutableIntStateOf(0)

    /** Pixels to the dp. */
    var density: Float = 1f

    init {
        node.currentPlace = ::place
    }

    /** Within a header, the offset is how far item 0 still is from the start, and so is negative. */
    private fun place(): ScrollPlace? {
        val window = composed?.takeIf { it.count > 0 } ?: return null
        val seen = viewport?.seen.orEmpty()
        if (seen.isEmpty() || (seen.first().position == 0 && seen.first().offset >= 0)) return null
        val first = seen.find { window.isItem(it.position) } ?: seen.first()
        val offset = if (first.position < window.firstItem) first.offset + first.length else first.offset
        return ScrollPlace(window.itemAt(first.position), -offset / density.toDouble())
    }

    fun viewport(grid: Boolean): Viewport {
        val old = viewport
        if (old != null && (old is Grid) == grid) return old
        val new = if (grid) Grid() else SingleLane()
        Snapshot.withoutReadObservation { old?.seen?.firstOrNull() }?.let { carried = it }
        viewport = new
        return new
    }

    /**
     * Readies a new [window] while the viewport still tells of the one before. It cannot wait for a side effect: the
     * rows recompose before those run, and each is dropped unless the viewport is already near enough to find its key.
     *
     * @param request the index of a `scrollTo` command
     * @param saved where a snapshot had the list, which must have items
     * @param focused the text field that has the focus, in this list or not
     */
    fun prepare(window: ListWindow, viewport: Viewport, request: Int?, saved: ScrollPlace?, focused: Node?) {
        val seen = viewport.seen
        val requested = request?.takeIf {
            window.count > 0
        }?.let { Jump(window.firstItem + it.coerceIn(0, window.count - 1)) }
        val restored = saved?.let {
            Jump(window.firstItem + (it.index ?: 0).coerceAtMost(window.count - 1), (-it.offset * density).roundToInt())
        }
        val jump =
            requested ?: restored ?: carried?.let { Jump(window.positionOf(it.key) ?: it.position) }
                ?: anchor(window, seen)
        val first = jump?.position ?: seen.firstOrNull()?.position ?: 0
        generateSequence(focused, Node::parent).find {
            it.parent === node
        }?.let { hold(it, window, first, viewport.reach) }
        composed = window
        carried = null
        if (jump != null) viewport.jumpTo(jump.position, jump.offset)
    }

    private fun anchor(window: ListWindow, seen: List<Seen>): Jump? {
        val first = seen.firstOrNull() ?: return null
        if (first.position == 0 && first.offset >= 0) return Jump(0).takeIf { window.key(0) != first.key }
        for (old in seen) {
            val position = window.positionOf(old.key) ?: continue
            return Jump(position, old.offset).takeIf { position != old.position && window.isItem(position) }
        }
        return null
    }

    /**
     * Compose keeps a focused row composed out of view, but loses it if it moves to beyond its [reach]. So such a row
     * waits at the edge of that reach until the view comes near its true position.
     */
    private fun hold(row: Node, window: ListWindow, first: Int, reach: Int) {
        val position = window.positionOf(row.id.value) ?: return
        if (position == composed?.positionOf(row.id.value) || abs(position - first) <= reach) return
        window.park(row, if (position < first) first - reach else first + reach)
    }

    /** Call after each layout of [window]. */
    fun measured(window: ListWindow, breadth: Int) {
        val seen = viewport?.seen.orEmpty()
        val rows = seen.filter { window[it.position]?.widget == Widget.ListRow }
        if (rows.isNotEmpty()) {
            rowLength = (rows.sumOf { it.length.toLong() } / rows.size).toInt()
            this.breadth = breadth
        }
        if (window.count == 0 || seen.isEmpty()) return
        val range = VisibleRange(window.itemAt(seen.first().position), window.itemAt(seen.last().position))
        if (range == reported && window === reportedFor) return
        // An event carries the newest commit's number, so it must not tell of a layout from before that commit.
        if (!window.sameAs(ListWindow(node.props, node.children, Node::props))) return
        reported = range
        reportedFor = window
        session.send(node, ListEvents.onRange, range)
    }
}
