package dev.dunlin.android

import androidx.activity.compose.LocalOnBackPressedDispatcherOwner
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.rememberUpdatedState
import androidx.compose.ui.Modifier
import dev.dunlin.compose.DunlinContent

/**
 * Runs an instance of [app] and draws it in all the space on offer. The instance outlives a change of configuration,
 * is restored after the process has been ended, and stops when this leaves the composition. To start another with
 * other params, change a `key` around this.
 *
 * @param onEvent hears, on the main thread, each event that the app sends to `"host"`.
 */
@Composable
public fun DunlinScreen(
    app: DunlinApp,
    modifier: Modifier = Modifier,
    onEvent: (event: String, payload: Any?) -> Unit = { _, _ -> },
) {
    InstanceContent(rememberInstance(app, link = null), app, modifier, onEvent, onStatusBarStyle = {})
}

@Composable
internal fun InstanceContent(
    instance: Instance,
    app: DunlinApp,
    modifier: Modifier,
    onEvent: (event: String, payload: Any?) -> Unit,
    onStatusBarStyle: (lightIcons: Boolean) -> Unit,
) {
    val currentOnEvent by rememberUpdatedState(onEvent)
    val back = LocalOnBackPressedDispatcherOwner.current?.onBackPressedDispatcher
    DisposableEffect(instance, back) {
        instance.messages.receiver = { message ->
            when (message) {
                is Messages.Event -> currentOnEvent(message.name, message.payload)

                // The user was quicker than the app could say that it had nothing left to close.
                Messages.Exit -> back?.onBackPressed()
            }
        }
        onDispose { instance.messages.receiver = null }
    }
    val shell = instance.shell ?: return Spacer(modifier.fillMaxSize())
    DunlinContent(shell, modifier, nativeViews = app.nativeViews, onStatusBarStyle = onStatusBarStyle)
}
