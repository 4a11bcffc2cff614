package dev.dunlin.compose.widgets

import androidx.compose.animation.core.Animatable
import androidx.compose.foundation.layout.padding
import androidx.compose.material3.ButtonDefaults
import androidx.compose.material3.Snackbar
import androidx.compose.material3.SnackbarDefaults
import androidx.compose.material3.SwipeToDismissBox
import androidx.compose.material3.SwipeToDismissBoxValue
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.material3.rememberSwipeToDismissBoxState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.graphicsLayer
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.layout.boundsInRoot
import androidx.compose.ui.layout.onGloballyPositioned
import androidx.compose.ui.layout.positionInRoot
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.semantics.LiveRegionMode
import androidx.compose.ui.semantics.liveRegion
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.layout.spanning
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.SnackbarEvents
import dev.dunlin.generated.SnackbarProps
import kotlinx.coroutines.launch

@Composable
@NonRestartableComposable
internal fun SnackbarWidget(view: View, place: Place) {
    val props = SnackbarProps(view.props)
    val message = props.message?.takeIf { it.isNotEmpty() } ?: return
    val look = lookOf(view, place)
    val swipe = rememberSwipeToDismissBoxState()
    val scope = rememberCoroutineScope()
    val onSwiped = remember<(SwipeToDismissBoxValue) -> Unit> {
        {
            place.session.send(view.node, SnackbarEvents.onDismiss)
            scope.launch { swipe.reset() }
        }
    }
    val action: (@Composable () -> Unit)? = props.actionLabel?.takeIf { it.isNotEmpty() }?.let { label ->
        {
            TextButton(
                onClick = { place.session.send(view.node, SnackbarEvents.onAction) },
                modifier = place.renderer.part(view, "action"),
                colors = ButtonDefaults.textButtonColors(contentColor = SnackbarDefaults.actionColor),
            ) { Line(label) }
        }
    }
    val stacked = action != null && LocalDensity.current.fontScale >= LARGE_FONT
    SwipeToDismissBox(
        state = swipe,
        backgroundContent = {},
        modifier = frame(view, place, look).spanning().semantics { liveRegion = LiveRegionMode.Polite },
        gesturesEnabled = props.hasOnDismiss,
        onDismiss = onSwiped,
    ) {
        Snackbar(
            action = action,
            actionOnNewLine = stacked,
            containerColor = look.fillOr(SnackbarDefaults.color),
            contentColor = place.copy(ink = SnackbarDefaults.contentColor).inkIn(view.props),
        ) { Text(message, if (stacked) Modifier.padding(top = 12.dp) else Modifier) }
    }
}

/** Lays a screen's Snackbar over its content, at the foot but clear of a NavBar or a Fab there. */
@Composable
internal fun SnackbarLayer(snackbar: View, place: Place) {
    val entrance = remember { Animatable(0f) }
    LaunchedEffect(entrance) { entrance.animateTo(1f) }
    Layout({ SnackbarWidget(snackbar, place) }, Modifier.graphicsLayer { alpha = entrance.value }) { bars, room ->
        val margin = 12.dp.roundToPx()
        val width = (room.maxWidth - 2 * margin).coerceIn(0, 600.dp.roundToPx())
        val bar = bars.firstOrNull()?.measure(Constraints(maxWidth = width, maxHeight = room.maxHeight))
        layout(room.maxWidth, room.maxHeight) {
            if (bar == null) return@layout
            val origin = coordinates?.positionInRoot()?.y ?: 0f
            var floor = room.maxHeight
            for (taken in place.renderer.footers.values.sortedByDescending { it.bottom }) {
                val inTheWay = !taken.isEmpty && taken.bottom - origin > floor - bar.height - margin
                if (inTheWay) floor = minOf(floor, (taken.top - origin).toInt())
            }
            bar.place((room.maxWidth - bar.width) / 2, (floor - margin - bar.height).coerceAtLeast(0))
        }
    }
}

/** Marks what a Snackbar must not cover. */
@Composable
internal fun belowSnackbar(view: View, place: Place): Modifier {
    val footers = place.renderer.footers
    DisposableEffect(view) { onDispose { footers -= view } }
    return Modifier.onGloballyPositioned { footers[view] = it.boundsInRoot() }
}
