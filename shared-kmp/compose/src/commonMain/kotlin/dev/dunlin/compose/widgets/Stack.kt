package dev.dunlin.compose.widgets

import androidx.compose.animation.AnimatedContent
import androidx.compose.animation.ContentTransform
import androidx.compose.animation.EnterTransition
import androidx.compose.animation.ExitTransition
import androidx.compose.animation.core.Transition
import androidx.compose.animation.core.snap
import androidx.compose.animation.core.tween
import androidx.compose.animation.core.updateTransition
import androidx.compose.animation.fadeIn
import androidx.compose.animation.fadeOut
import androidx.compose.animation.slideInVertically
import androidx.compose.animation.slideOutVertically
import androidx.compose.foundation.gestures.awaitEachGesture
import androidx.compose.foundation.gestures.awaitFirstDown
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.clipToBounds
import androidx.compose.ui.input.key.onPreviewKeyEvent
import androidx.compose.ui.input.pointer.PointerEventPass
import androidx.compose.ui.input.pointer.pointerInput
import androidx.compose.ui.platform.LocalFocusManager
import androidx.compose.ui.semantics.clearAndSetSemantics
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.view
import dev.dunlin.generated.Entrance
import dev.dunlin.generated.ScreenProps

private const val PUSH_MS = 260
private const val FADE_MS = 220

@Composable
@NonRestartableComposable
internal fun RootWidget(view: View, place: Place) {
    Changeover(view.children.firstOrNull()?.view, place) { _, _ -> CrossFade }
}

@Composable
@NonRestartableComposable
internal fun StackWidget(view: View, place: Place) {
    Box(place.renderer.mark(view)) {
        Changeover(view.children.lastOrNull()?.view, place) { from, to ->
            // Ids only grow, so an older one was there before.
            if (to.id < from.id) Pop else entrance(ScreenProps(to.node.props).enter)
        }
    }
}

private val CrossFade = fadeIn(tween(FADE_MS)) to fadeOut(tween(FADE_MS))
private val Pop = EnterTransition.None to slideOutVertically(tween(FADE_MS)) { it / 10 } + fadeOut(tween(FADE_MS))

private fun entrance(entrance: Entrance) = when (entrance) {
    Entrance.None -> EnterTransition.None to ExitTransition.None

    Entrance.Fade -> CrossFade

    // The covered screen stays as it is until the new one hides it.
    Entrance.Push -> slideInVertically(tween(PUSH_MS)) { it / 10 } + fadeIn(tween(PUSH_MS * 2 / 3)) to
        fadeOut(snap(PUSH_MS))
}

/** Shows [current] alone, but for the time that [motion] takes to see off the one before it. */
@Composable
private fun Changeover(
    current: View?,
    place: Place,
    motion: (from: View, to: View) -> Pair<EnterTransition, ExitTransition>,
) {
    if (current == null) return Spacer(Modifier.fillMaxSize())
    val focus = LocalFocusManager.current
    DisposableEffect(current) { onDispose { focus.clearFocus(force = true) } }
    val transition = updateTransition(current)
    transition.AnimatedContent(
        modifier = Modifier.fillMaxSize().clipToBounds().ignorePressesDuring(transition),
        transitionSpec = {
            val (enter, exit) = motion(initialState, targetState)
            ContentTransform(enter, exit, targetContentZIndex = targetState.id.toFloat(), sizeTransform = null)
        },
    ) { shown ->
        Box(if (shown === current) Modifier else Inert, propagateMinConstraints = true) { NodeView(shown, place) }
    }
}

/** The app answers within a frame, so the second half of a double tap would land on the screen that is arriving. */
private fun Modifier.ignorePressesDuring(transition: Transition<View>) = pointerInput(transition) {
    awaitEachGesture {
        val press = awaitFirstDown(requireUnconsumed = false, pass = PointerEventPass.Initial)
        if (transition.currentState !== transition.targetState) press.consume()
    }
}

private val Inert = Modifier.clearAndSetSemantics {}.onPreviewKeyEvent { true }.pointerInput(Unit) {
    awaitPointerEventScope {
        while (true) awaitPointerEvent(PointerEventPass.Initial).changes.forEach { it.consume() }
    }
}
