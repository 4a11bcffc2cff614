package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Box
import androidx.compose.material3.pulltorefresh.PullToRefreshDefaults
import androidx.compose.material3.pulltorefresh.pullToRefresh
import androidx.compose.material3.pulltorefresh.rememberPullToRefreshState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.clipToBounds
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.semantics.CustomAccessibilityAction
import androidx.compose.ui.semantics.clearAndSetSemantics
import androidx.compose.ui.semantics.customActions
import androidx.compose.ui.semantics.semantics
import dev.dunlin.compose.input.gestures
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.RefreshControlEvents
import dev.dunlin.generated.RefreshControlProps

@Composable
@NonRestartableComposable
internal fun RefreshControlWidget(view: View, place: Place) {
    val refreshing = RefreshControlProps(view.props).refreshing
    val state = rememberPullToRefreshState()
    val refresh = { place.session.send(view.node, RefreshControlEvents.onRefresh) }
    val natural = scrollerSizing(view, place, vertical = true)
    val modifier = frame(view, place, lookOf(view, place), gestures(view, place), natural)
        .clipToBounds()
        .pullToRefresh(refreshing, state, onRefresh = refresh)
        // A screen reader cannot pull.
        .semantics {
            val action = CustomAccessibilityAction("Refresh") {
                if (!refreshing) refresh()
                true
            }
            customActions = listOf(action)
        }
    val inside = place.inside(view.props, Holder.Vertical)
    Box(modifier, propagateMinConstraints = true) {
        Layout({ Children(view, inside) }, measurePolicy = Flex.Column)
        Box(Modifier.matchParentSize(), Alignment.TopCenter) {
            // At rest it lies out of sight, where a screen reader would still find it.
            val semantics = if (refreshing) Modifier else Modifier.clearAndSetSemantics {}
            val scheme = place.style.scheme
            PullToRefreshDefaults.Indicator(state, refreshing, semantics, color = scheme.primary)
        }
    }
}
