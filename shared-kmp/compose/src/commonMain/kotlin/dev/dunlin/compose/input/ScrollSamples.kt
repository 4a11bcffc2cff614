package dev.dunlin.compose.input

import androidx.compose.foundation.gestures.ScrollableState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.snapshotFlow
import androidx.compose.ui.platform.LocalDensity
import dev.dunlin.compose.layout.offset
import dev.dunlin.compose.node.View
import dev.dunlin.generated.GestureProps
import dev.dunlin.generated.Phase
import dev.dunlin.generated.ScrollSample
import dev.dunlin.props.EventKey
import dev.dunlin.session.Session
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.withTimeoutOrNull

private const val DEFAULT_THROTTLE_MS = 33

/** Sends [event] as [state] moves: at the start, at most once in each throttle period, and at the end. */
@Composable
internal fun ReportScroll(view: View, session: Session, event: EventKey<ScrollSample>, state: ScrollableState) {
    val density = LocalDensity.current.density
    LaunchedEffect(view, state, density) {
        fun offset() = state.scrollIndicatorState?.scrollOffset ?: 0

        suspend fun until(condition: () -> Boolean) = snapshotFlow(condition).first { it }

        until { offset() != Int.MAX_VALUE }
        var sent = offset()

        fun send(phase: Phase) {
            sent = offset()
            session.send(view.node, event, ScrollSample(phase, sent / density.toDouble()))
        }
        while (true) {
            until { offset() != sent }
            send(Phase.Start)
            try {
                while (state.isScrollInProgress) {
                    val throttleMs = GestureProps(view.props).throttle ?: DEFAULT_THROTTLE_MS
                    withTimeoutOrNull(throttleMs.toLong()) { until { !state.isScrollInProgress } }
                    until { !state.isScrollInProgress || offset() != sent }
                    if (state.isScrollInProgress) send(Phase.Move)
                }
            } finally {
                send(Phase.End)
            }
        }
    }
}
