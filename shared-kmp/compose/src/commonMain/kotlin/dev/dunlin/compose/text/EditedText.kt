package dev.dunlin.compose.text

import androidx.compose.foundation.ExperimentalFoundationApi
import androidx.compose.foundation.text.input.InputTransformation
import androidx.compose.foundation.text.input.TextFieldBuffer
import androidx.compose.foundation.text.input.TextFieldState
import androidx.compose.foundation.text.input.delete
import androidx.compose.runtime.Stable
import androidx.compose.runtime.snapshotFlow
import androidx.compose.ui.semantics.getOrNull
import androidx.compose.ui.text.TextRange
import dev.dunlin.generated.TextFieldEvents
import dev.dunlin.generated.TextFieldProps
import dev.dunlin.props.EditKey
import dev.dunlin.session.Session
import dev.dunlin.tree.Node

/** A field's text, caret and composing range. It lives on the node, and keeps them in step with the node's control. */
@Stable
internal class EditedText(
    private val node: Node,
    private val session: Session,
    private val key: EditKey<String> = TextFieldEvents.onChange,
) : InputTransformation {
    private val control = node.control(key)

    /** The text that the field and the control last agreed on. */
    private var agreed = control.value.orEmpty()

    val state = TextFieldState(agreed)

    /** Whether `autoFocus` has had its one chance. */
    var appeared = false

    init {
        control.observe { take(control.value.orEmpty()) }
    }

    /** Runs within the user's edit, so the edit is counted before any echo can arrive. */
    override fun TextFieldBuffer.transformInput() {
        TextFieldProps(node.props).maxLength?.let { limitTo(it) }
        report(toString())
    }

    /** Undo and redo pass no transformation, so they are reported from here. Never returns. */
    suspend fun reportUndoing() = snapshotFlow { state.text }.collect { report(state.text.toString()) }

    private fun report(text: String) {
        if (text == agreed) return
        agreed = text
        session.edit(node, key, text)
    }

    @OptIn(ExperimentalFoundationApi::class)
    private fun take(text: String) {
        if (text == agreed) return
        agreed = text
        state.edit {
            val caret = caretAfterRewrite(toString(), text, selection.end)
            replace(0, length, text)
            selection = TextRange(caret)
        }
        // Undoing would only bring back what the app has just refused.
        state.undoState.clearHistory()
    }
}

/** A caret ahead of the change stays where it is. Any other keeps its distance from the end. */
internal fun caretAfterRewrite(old: String, new: String, caret: Int): Int {
    val shared = old.commonPrefixWith(new).length
    if (caret <= shared && caret < old.length) return caret
    val moved = (new.length - (old.length - caret)).coerceAtLeast(shared)
    return if (new.getOrNull(moved)?.isLowSurrogate() == true) moved + 1 else moved
}

/** Cuts the end off what was just entered. A text that the app made too long can still be shortened. */
private fun TextFieldBuffer.limitTo(maxLength: Int) {
    val text = asCharSequence()
    var excess = text.codePointTotal() - maxOf(maxLength, originalText.codePointTotal())
    if (excess <= 0) return
    val end = selection.max
    var start = end
    while (excess > 0 && start > 0) {
        if (!text.endsPair(--start)) excess--
    }
    if (excess > 0) revertAllChanges() else delete(start, end)
}

private fun CharSequence.endsPair(index: Int) =
    index > 0 && this[index].isLowSurrogate() && this[index - 1].isHighSurrogate()

private fun CharSequence.codePointTotal() = indices.count { !endsPair(it) }
