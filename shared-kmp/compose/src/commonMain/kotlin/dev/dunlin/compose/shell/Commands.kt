package dev.dunlin.compose.shell

import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.ui.platform.LocalFocusManager
import dev.dunlin.compose.node.Renderer
import dev.dunlin.compose.node.view
import dev.dunlin.session.Command

/** Hands each command to its node, which carries it out once it is on screen. */
@Composable
internal fun RunCommands(renderer: Renderer) {
    val focus = LocalFocusManager.current
    LaunchedEffect(renderer, focus) {
        renderer.session.commands.collect { commands ->
            for (command in commands) {
                renderer.session.take(command)
                when (command) {
                    is Command.Focus -> renderer.awaitedFocus = command.node

                    is Command.ScrollTo -> command.node.view.scrollRequest.value = command.index

                    is Command.Blur -> {
                        renderer.awaitedFocus = null
                        focus.clearFocus()
                    }
                }
            }
        }
    }
}
