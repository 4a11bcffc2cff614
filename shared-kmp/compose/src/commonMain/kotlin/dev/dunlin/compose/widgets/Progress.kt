package dev.dunlin.compose.widgets

import androidx.compose.animation.core.animateFloatAsState
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.layout.wrapContentSize
import androidx.compose.material3.CircularProgressIndicator
import androidx.compose.material3.LinearProgressIndicator
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.getValue
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.asSpace
import dev.dunlin.compose.layout.within
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.ActivityIndicatorProps
import dev.dunlin.generated.ProgressBarProps

private const val TRACK_ALPHA = 0.22f

@Composable
@NonRestartableComposable
internal fun ActivityIndicatorWidget(view: View, place: Place) {
    val props = ActivityIndicatorProps(view.props)
    val side = props.size.asSpace() ?: 0f
    val color = place.style.color(props.color)
    CircularProgressIndicator(
        modifier = frame(view, place, lookOf(view, place), natural = Sizing.Rigid).wrapContentSize().size(side.dp),
        color = color,
        strokeWidth = (side / 10).dp,
    )
}

@Composable
@NonRestartableComposable
internal fun ProgressBarWidget(view: View, place: Place) {
    val props = ProgressBarProps(view.props)
    val color = place.style.color(props.color)
    val track = color.copy(alpha = color.alpha * TRACK_ALPHA)
    val progress = props.progress.within(0f, 1f)
    val modifier = frame(view, place, lookOf(view, place))
    if (progress == null) {
        LinearProgressIndicator(modifier, color, track)
    } else {
        val shown by animateFloatAsState(progress)
        LinearProgressIndicator({ shown }, modifier, color, track, drawStopIndicator = {})
    }
}
