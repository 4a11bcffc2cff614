package dev.dunlin.compose.input

import androidx.compose.foundation.gestures.awaitEachGesture
import androidx.compose.foundation.gestures.awaitFirstDown
import androidx.compose.foundation.gestures.calculateZoom
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.input.pointer.AwaitPointerEventScope
import androidx.compose.ui.input.pointer.PointerEvent
import androidx.compose.ui.input.pointer.PointerEventPass
import androidx.compose.ui.input.pointer.PointerInputChange
import androidx.compose.ui.input.pointer.pointerInput
import androidx.compose.ui.input.pointer.positionChangeIgnoreConsumed
import androidx.compose.ui.input.pointer.util.VelocityTracker
import androidx.compose.ui.unit.dp
import dev.dunlin.generated.Drag
import dev.dunlin.generated.GestureEvents
import dev.dunlin.generated.GestureProps
import dev.dunlin.generated.Phase
import dev.dunlin.generated.Pinch
import dev.dunlin.generated.Swipe
import dev.dunlin.generated.SwipeDirection
import dev.dunlin.generated.TextDirection
import dev.dunlin.session.Session
import dev.dunlin.tree.Node
import kotlinx.coroutines.withTimeoutOrNull
import kotlin.math.abs

private const val DEFAULT_THROTTLE_MS = 16
private val SwipeDistance = 32.dp
private val SwipeSpeed = 250.dp

/** Reports swipes, drags and pinches. Each gesture goes by the props that the node has when it begins. */
internal fun Modifier.strokes(node: Node, session: Session): Modifier = pointerInput(node, session) {
    awaitEachGesture {
        val stroke = Stroke(node, session, this, awaitFirstDown(requireUnconsumed = false))
        try {
            while (true) {
                // A sample that was held back still goes out if the finger then rests.
                val wait = stroke.heldForMs
                val event = if (wait == null) awaitPointerEvent() else withTimeoutOrNull(wait) { awaitPointerEvent() }
                if (event == null) {
                    stroke.flush()
                } else if (!stroke.follow(event) || takenByAncestor(event)) {
                    break
                }
            }
        } finally {
            stroke.finish()
        }
    }
}

/** Ancestors see an event later, so only the final pass tells whether one of them took what this node left. */
private suspend fun AwaitPointerEventScope.takenByAncestor(event: PointerEvent): Boolean =
    event.changes.none { it.isConsumed } &&
        awaitPointerEvent(PointerEventPass.Final).changes.any { it.isConsumed && it.previousPressed }

/** One gesture, from the first finger down to the last one up. */
private class Stroke(
    private val node: Node,
    private val session: Session,
    private val scope: AwaitPointerEventScope,
    down: PointerInputChange,
) {
    private val props = GestureProps(node.props)
    private val throttleMs = props.throttle ?: DEFAULT_THROTTLE_MS
    private val endward = if (session.env.value.textDirection == TextDirection.Rtl) -1 else 1
    private val finger = down.id
    private val velocity = VelocityTracker().apply { addPosition(down.uptimeMillis, Offset.Zero) }

    // Summed from each change, since positions are relative to a node that the app may be moving along.
    private var moved = Offset.Zero
    private var scale = 1f
    private var dragging = false
    private var pinching = false
    private var manyFingers = false
    private var sentAt = 0L

    /** How much longer the newest sample must wait, or null if it has been sent. */
    var heldForMs: Long? = null
        private set

    /** Takes the next event, and says whether the gesture goes on. */
    fun follow(event: PointerEvent): Boolean {
        if (event.changes.any { it.isConsumed && it.pressed && it.previousPressed }) return false
        val fingers = event.changes.count { it.pressed }
        if (fingers > 1 && props.hasOnPinch) {
            pinch(event)
        } else if (manyFingers) {
            finish()
            event.changes.forEach { it.consume() }
        } else {
            val change = event.changes.find { it.id == finger } ?: return false
            drag(change)
            return change.pressed
        }
        return fingers > 0
    }

    private fun pinch(event: PointerEvent) {
        val now = event.changes.first().uptimeMillis
        if (!pinching) {
            finish()
            pinching = true
            manyFingers = true
            scale = 1f
            sentAt = now
            send(Phase.Start)
        } else if (event.calculateZoom() != 1f) {
            scale *= event.calculateZoom()
            sample(now)
        }
        event.changes.forEach { it.consume() }
    }

    private fun drag(change: PointerInputChange) {
        val step = change.positionChangeIgnoreConsumed()
        moved += step
        velocity.addPosition(change.uptimeMillis, moved)
        val beyondSlop = moved.getDistance() > scope.viewConfiguration.touchSlop
        if (dragging) {
            if (change.pressed && step != Offset.Zero) sample(change.uptimeMillis)
        } else if (beyondSlop && props.hasOnDrag) {
            dragging = true
            sentAt = change.uptimeMillis
            send(Phase.Start)
        }
        // A node that only wants swipes leaves vertical strokes to a list around it, if there is one.
        val sideways = abs(moved.x) > abs(moved.y)
        val lifted = !change.pressed && !change.isConsumed
        if (dragging || (beyondSlop && props.hasOnSwipe && (sideways || lifted))) change.consume()
        if (lifted) {
            finish()
            swipe(sideways)
        }
    }

    private fun swipe(sideways: Boolean): Unit = with(scope) {
        val speed = velocity.calculateVelocity().let { if (sideways) it.x else it.y }
        val distance = if (sideways) moved.x else moved.y
        if (abs(distance) < SwipeDistance.toPx() || abs(speed) < SwipeSpeed.toPx() || speed * distance < 0) return
        val direction = when {
            sideways -> if (distance < 0) SwipeDirection.Left else SwipeDirection.Right
            else -> if (distance < 0) SwipeDirection.Up else SwipeDirection.Down
        }
        session.send(node, GestureEvents.onSwipe, Swipe(direction))
    }

    private fun sample(now: Long) {
        heldForMs = sentAt + throttleMs - now
        if (now - sentAt < throttleMs) return
        sentAt = now
        send(Phase.Move)
    }

    fun flush() {
        sentAt += throttleMs
        send(Phase.Move)
    }

    /** Ends the drag or pinch, if one is under way. */
    fun finish() {
        send(Phase.End)
        dragging = false
        pinching = false
    }

    private fun send(phase: Phase) {
        heldForMs = null
        if (pinching) session.send(node, GestureEvents.onPinch, Pinch(phase, scale.toDouble()))
        if (dragging) {
            val inDp = moved / scope.density
            // Adding zero keeps -0 off the wire.
            session.send(node, GestureEvents.onDrag, Drag(phase, inDp.x * endward + 0.0, inDp.y + 0.0))
        }
    }
}
