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

/** Keeps a List's place while its rows change, and tells the app what is in view. It lives on the node. */
@Stable
internal class ListTracker(private val node: Node, private val session: Session) {
    private var viewport: Viewport? = null

    /** What was first in view when the list last changed between one column and several. */
    private var carried: Seen? = null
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

    fun viewport(grid: Boolean): Viewport {
        val old = viewport
        if (old != null && (old is Grid) == grid) return old
        val new = if (grid) Grid() else SingleLane()
        Snapshot.withoutReadObservation { old?.seen?.firstOrNull() }?.let { carried = it }
        viewport = new
        return new
    }

    /** Call between composing [window] and laying it out, while the viewport still tells of the one before. */
    fun anchor(window: ListWindow) {
        val viewport = viewport ?: return
        carried?.let { viewport.jumpTo(window.positionOf(it.key) ?: it.position) }
        carried = null
        val seen = viewport.seen
        val first = seen.firstOrNull() ?: return
        if (first.position == 0 && first.offset >= 0) {
            if (window.key(0) != first.key) viewport.jumpTo(0)
            return
        }
        for (old in seen) {
            val position = window.positionOf(old.key) ?: continue
            if (position != old.position && window.isItem(position)) viewport.jumpTo(position, old.offset)
            return
        }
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
