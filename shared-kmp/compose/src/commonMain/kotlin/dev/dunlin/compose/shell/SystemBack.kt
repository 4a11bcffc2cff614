package dev.dunlin.compose.shell

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.collectAsState
import androidx.compose.runtime.getValue
import androidx.navigationevent.NavigationEventInfo
import androidx.navigationevent.compose.LocalNavigationEventDispatcherOwner
import androidx.navigationevent.compose.NavigationBackHandler
import androidx.navigationevent.compose.rememberNavigationEventState
import dev.dunlin.compose.node.Renderer
import dev.dunlin.generated.Platform

/** Takes system Back, which a desktop window raises for Escape whatever has the focus. */
@Composable
internal fun HandleBack(renderer: Renderer) {
    DisposableEffect(renderer) {
        renderer.inspector?.onBack = renderer::back
        onDispose { renderer.inspector?.onBack = null }
    }
    if (LocalNavigationEventDispatcherOwner.current == null) return
    val consumed by renderer.session.consumesBack.collectAsState()
    // Android shows where Back leads before it happens, which it can only do for a Back that nobody takes.
    val leftToSystem =
        renderer.session.env.value.platform == Platform.Android && !consumed && renderer.overlays.isEmpty()
    NavigationBackHandler(
        state = rememberNavigationEventState(NavigationEventInfo.None),
        isBackEnabled = !leftToSystem,
        onBackCompleted = renderer::back,
    )
}
