package dev.dunlin.desktop.serve

import androidx.compose.ui.InternalComposeUiApi
import androidx.compose.ui.input.key.Key
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.key.KeyEventType
import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.text.AnnotatedString
import dev.dunlin.desktop.headless.CannotAct
import dev.dunlin.desktop.headless.HeadlessApp
import dev.dunlin.tree.Node
import java.awt.Component
import java.awt.event.KeyEvent as AwtKeyEvent

/** Sends the key events that a window would. */
@OptIn(InternalComposeUiApi::class)
internal class Keyboard(private val app: HeadlessApp, private val finger: Finger) {
    private val source = object : Component() {}

    suspend fun type(field: Node, text: String) {
        focus(field)?.run { select(from = typedText.orEmpty().length) }
        for (codePoint in text.codePoints().toArray()) {
            // Keys go wherever the focus is by now.
            val focused = Drawing(app).focusedField ?: break
            when {
                codePoint == '\n'.code -> press(Key.Enter)

                codePoint == '\b'.code -> press(Key.Backspace)

                hasKey(codePoint) -> app.scene.send(typed(codePoint.toChar()))

                else -> focused[SemanticsActions.InsertTextAtCursor]?.action?.invoke(
                    AnnotatedString(Character.toString(codePoint)),
                )
            }
            app.settle()
        }
    }

    suspend fun clear(field: Node) {
        val focused = focus(field) ?: return
        focused.select(from = 0)
        press(Key.Backspace)
        app.settle()
    }

    /** A window treats an Escape that nothing takes as system Back. */
    suspend fun escape() {
        if (!press(Key.Escape)) app.inspector.back()
        app.settle()
    }

    /** Gives the field that then has the focus, which the app may have moved elsewhere in answer. */
    private suspend fun focus(field: Node): SemanticsNode? {
        if (Drawing(app).of(field)?.get(SemanticsProperties.Focused) != true) finger.tap(field)
        return Drawing(app).focusedField
    }

    /** Selects as far as the end of the text. */
    private fun SemanticsNode.select(from: Int) {
        val select = this[SemanticsActions.SetSelection]?.action ?: throw CannotAct("The field has no caret to move.")
        select(from, typedText.orEmpty().length, true)
    }

    private fun press(key: Key): Boolean {
        val taken = app.scene.send(KeyEvent(key, KeyEventType.KeyDown))
        app.scene.send(KeyEvent(key, KeyEventType.KeyUp))
        return taken
    }

    /** What no key event can carry, such as an emoji, arrives as it does from an input method. */
    private fun hasKey(codePoint: Int): Boolean = Character.isBmpCodePoint(codePoint) &&
        !Character.isISOControl(codePoint) &&
        Character.UnicodeBlock.of(codePoint).let { it != null && it != Character.UnicodeBlock.SPECIALS }

    private fun typed(letter: Char): KeyEvent {
        val native = AwtKeyEvent(source, AwtKeyEvent.KEY_TYPED, 0, 0, AwtKeyEvent.VK_UNDEFINED, letter)
        return KeyEvent(Key.Unknown, KeyEventType.Unknown, letter.code, nativeEvent = native)
    }
}
