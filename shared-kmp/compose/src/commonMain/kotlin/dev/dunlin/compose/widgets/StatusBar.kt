package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Spacer
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.NonRestartableComposable
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.Renderer
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.BarStyle
import dev.dunlin.generated.StatusBarProps

@Composable
@NonRestartableComposable
internal fun StatusBarWidget(view: View, place: Place) {
    val bars = place.renderer.statusBars
    DisposableEffect(view) {
        bars += view
        onDispose { bars -= view }
    }
    Spacer(frame(view, place, lookOf(view, place)))
}

/** Tells [onChange] whether the status bar's icons should be light, at first and whenever that changes. */
@Composable
internal fun ReportStatusBar(renderer: Renderer, dark: Boolean, onChange: (Boolean) -> Unit) {
    val light = when (renderer.statusBars.lastOrNull()?.let { StatusBarProps(it.props).barStyle }) {
        BarStyle.Light -> true
        BarStyle.Dark -> false
        BarStyle.Auto, null -> dark
    }
    LaunchedEffect(light) { onChange(light) }
}
