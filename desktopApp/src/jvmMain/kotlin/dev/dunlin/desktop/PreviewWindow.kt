package dev.dunlin.desktop

import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.remember
import androidx.compose.ui.platform.LocalWindowInfo
import androidx.compose.ui.unit.dp
import androidx.compose.ui.window.Window
import androidx.compose.ui.window.WindowState
import androidx.compose.ui.window.application
import androidx.compose.ui.window.rememberWindowState
import dev.dunlin.compose.DunlinContent
import dev.dunlin.generated.AppState
import dev.dunlin.generated.ColorScheme
import dev.dunlin.session.Session
import dev.dunlin.session.SystemClock
import java.awt.AWTError
import java.awt.GraphicsEnvironment
import java.awt.HeadlessException
import java.awt.Rectangle

/** Runs the app in a window until that is closed, and gives the exit status. */
internal fun showWindow(options: AppOptions, terminal: Terminal): Int {
    val bundle = options.readBundle()
    val room = roomOnScreen()
    application(exitProcessOnExit = false) {
        val state = rememberWindowState(
            width = options.size.width.coerceAtMost(room.getWidth()).dp,
            height = options.size.height.coerceAtMost(room.getHeight()).dp,
        )
        Window(::exitApplication, state, title = options.title) {
            val dark = options.colorScheme?.let { it == ColorScheme.Dark } ?: isSystemInDarkTheme()
            val session = remember { options.session(bundle, dark, terminal, SystemClock()) }
            DisposableEffect(session) {
                session.start()
                onDispose(session::close)
            }
            ReportAppState(session, state)
            DunlinContent(session, darkTheme = dark)
        }
    }
    return 0
}

@Composable
private fun ReportAppState(session: Session, window: WindowState) {
    val appState = when {
        window.isMinimized -> AppState.Background
        LocalWindowInfo.current.isWindowFocused -> AppState.Active
        else -> AppState.Inactive
    }
    LaunchedEffect(appState) { session.updateEnv(session.env.value.copy(appState = appState)) }
}

private fun roomOnScreen(): Rectangle {
    val advice = "There is no display to open a window on. Take a screenshot instead, or set DISPLAY."
    return try {
        GraphicsEnvironment.getLocalGraphicsEnvironment().maximumWindowBounds
    } catch (_: HeadlessException) {
        throw UsageException(advice)
    } catch (_: AWTError) {
        throw UsageException(advice)
    }
}
