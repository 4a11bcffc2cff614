package dev.dunlin.compose.text

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.remember
import androidx.compose.runtime.snapshotFlow
import androidx.compose.ui.Modifier
import androidx.compose.ui.focus.FocusRequester
import androidx.compose.ui.focus.focusRequester
import androidx.compose.ui.focus.onFocusChanged
import dev.dunlin.compose.node.Renderer
import dev.dunlin.compose.node.View
import dev.dunlin.generated.TextFieldEvents
import dev.dunlin.generated.TextFieldProps
import dev.dunlin.tree.Node

/** Reports a field's focus to the session, and takes the focus for `autoFocus` and the `focus` command. */
@Composable
internal fun fieldFocus(view: View, renderer: Renderer, text: EditedText): Modifier {
    val node = view.node
    val requester = remember { FocusRequester() }
    // A field that is rebuilt, as when a password is revealed, carries on with the focus.
    val hadFocus = remember { renderer.focused === node }
    LaunchedEffect(requester) {
        val first = !text.appeared
        text.appeared = true
        if (hadFocus || (first && TextFieldProps(node.props).autoFocus)) requester.requestFocus()
        snapshotFlow { renderer.awaitedFocus === node }.collect { awaited ->
            if (awaited) {
                renderer.awaitedFocus = null
                requester.requestFocus()
            }
        }
    }
    DisposableEffect(requester) { onDispose { renderer.blur(node) } }
    return Modifier.focusRequester(requester).onFocusChanged {
        if (it.hasFocus) renderer.focus(node) else renderer.blur(node)
    }
}

private fun Renderer.focus(field: Node) {
    if (focused === field) return
    focused?.let(::blur)
    focused = field
    session.focus(field)
    session.send(field, TextFieldEvents.onFocus)
}

private fun Renderer.blur(field: Node) {
    if (focused !== field) return
    focused = null
    session.focus(null)
    session.send(field, TextFieldEvents.onBlur)
}
