package dev.dunlin.desktop.serve

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.input.pointer.PointerEventType
import dev.dunlin.desktop.headless.CannotAct
import dev.dunlin.desktop.headless.HeadlessApp
import dev.dunlin.desktop.headless.PIXELS_PER_DP
import dev.dunlin.generated.SwipeDirection
import dev.dunlin.session.DunlinHarnessApi
import dev.dunlin.tree.Node

private const val STEPS = 8
private const val STEP_MS = 16L

/** One finger's way across the glass, in pixels. */
internal class Track(val from: Offset, val by: Offset)

/** Touches that take time or several fingers. */
internal class Hand(private val app: HeadlessApp) {
    /** A quick stroke that starts on [node] and is long enough to turn a page or to pull a list. */
    suspend fun swipe(node: Node, direction: SwipeDirection) {
        val area = Scroller(app).reveal(node).second.boundsInRoot
        if (area.isEmpty) throw CannotAct("The target has no room on screen, so no finger could reach it.")
        val way = when (direction) {
            SwipeDirection.Left -> Offset(-1f, 0f)
            SwipeDirection.Right -> Offset(1f, 0f)
            SwipeDirection.Up -> Offset(0f, -1f)
            SwipeDirection.Down -> Offset(0f, 1f)
        }
        val from = area.center - Offset(way.x * area.width, way.y * area.height) * 0.3f
        val length = if (way.y == 0f) maxOf(area.width * 0.6f, 80 * PIXELS_PER_DP) else 240 * PIXELS_PER_DP
        stroke(listOf(Track(from, way * length)))
        app.settle()
    }

    /** Puts the fingers down, rests for [holdMs], moves them evenly, and lifts them if told to. It does not settle. */
    suspend fun stroke(tracks: List<Track>, holdMs: Long = 0, lift: Boolean = true) {
        fun at(step: Int) = tracks.map { it.from + it.by * (step.toFloat() / STEPS) }
        for (count in 1..tracks.size) app.scene.touch(PointerEventType.Press, at(0).take(count))
        pass(holdMs + STEP_MS)
        val steps = if (tracks.all { it.by == Offset.Zero }) 0 else STEPS
        for (step in 1..steps) {
            app.scene.touch(PointerEventType.Move, at(step))
            pass(STEP_MS)
        }
        if (!lift) return
        for (count in tracks.size downTo 1) app.scene.touch(PointerEventType.Release, at(STEPS).take(count))
        pass(STEP_MS * 4)
    }

    @OptIn(DunlinHarnessApi::class)
    private suspend fun pass(ms: Long) {
        app.scene.frame(ms)
        app.harness.awaitIdle()
    }
}
