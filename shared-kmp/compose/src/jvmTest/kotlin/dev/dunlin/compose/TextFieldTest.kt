package dev.dunlin.compose

import androidx.compose.ui.input.key.Key
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.assertIsFocused
import androidx.compose.ui.test.assertIsNotFocused
import androidx.compose.ui.test.assertIsOff
import androidx.compose.ui.test.assertIsOn
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.performClick
import androidx.compose.ui.test.performKeyInput
import androidx.compose.ui.test.performTextInput
import androidx.compose.ui.test.performTextInputSelection
import androidx.compose.ui.test.pressKey
import androidx.compose.ui.test.withKeyDown
import androidx.compose.ui.text.TextRange
import dev.dunlin.compose.node.view
import dev.dunlin.compose.text.EditedText
import dev.dunlin.compose.text.caretAfterRewrite
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

@OptIn(ExperimentalTestApi::class)
class TextFieldTest {
    private fun field(vararg props: Pair<String, Any?>) = node("TextField", "onChange" to true, *props)

    private fun Scene.stateOf(field: Spec) = (nodeOf(field).view.kept as EditedText).state

    @Test
    fun `typing in the middle while echoes arrive two edits late keeps every letter and the caret`() = scene {
        val field = field("value" to "[]")
        show(field)
        find(field).performTextInputSelection(TextRange(1))
        "abcdef".forEachIndexed { index, letter ->
            find(field).performTextInput("$letter")
            if (index >= 2) set(field, "value" to events(field, "onChange")[index - 2], "edits" to index - 1)
        }
        set(field, "value" to "[abcdef]", "edits" to 6)
        assertEquals(listOf("[a]", "[ab]", "[abc]", "[abcd]", "[abcde]", "[abcdef]"), events(field, "onChange"))
        assertEquals("[abcdef]", typed(field))
        assertEquals(TextRange(7), stateOf(field).selection)
    }

    @Test
    fun `a field holding 12 shows 12 again after a refused x, with the caret where it was`() = scene {
        val field = field("value" to "12")
        show(field)
        find(field).performTextInputSelection(TextRange(1))
        find(field).performTextInput("x")
        assertEquals("1x2", typed(field))
        set(field, "edits" to 1)
        assertEquals("12", typed(field))
        assertEquals(TextRange(1), stateOf(field).selection)
        assertEquals(listOf("1x2"), events(field, "onChange"))
    }

    @Test
    fun `an echo leaves a composing range alone`() = scene {
        val field = field("value" to "", "autoFocus" to true)
        show(field)
        compose("に")
        compose("にほ")
        set(field, "value" to "に", "edits" to 1)
        set(field, "value" to "にほ", "edits" to 2)
        assertEquals(TextRange(0, 2), stateOf(field).composition)
        compose("日本")
        assertEquals("日本", typed(field))
    }

    @Test
    fun `the caret follows a rewrite`() {
        assertEquals(2, caretAfterRewrite("abc", "ABC", 2))
        assertEquals(3, caretAfterRewrite("12", "12/", 2))
        assertEquals(6, caretAfterRewrite("12345", "1234 5", 5))
        assertEquals(0, caretAfterRewrite("sent", "", 4))
        assertEquals(2, caretAfterRewrite("ab", "😀", 1))
    }

    @Test
    fun `undo reaches the app as an edit`() = scene {
        val field = field("value" to "a")
        show(field)
        find(field).performTextInput("b")
        val shortcut = if ("Mac" in System.getProperty("os.name")) Key.MetaLeft else Key.CtrlLeft
        find(field).performKeyInput { withKeyDown(shortcut) { pressKey(Key.Z) } }
        assertEquals(listOf("ab", "a"), events(field, "onChange"))
    }

    @Test
    fun `maxLength counts code points and cuts what was entered`() = scene {
        val field = field("value" to "az", "maxLength" to 4)
        show(field)
        find(field).performTextInputSelection(TextRange(1))
        find(field).performTextInput("😀😀😀")
        find(field).performTextInput("b")
        assertEquals(listOf("a😀😀z"), events(field, "onChange"))
    }

    @Test
    fun `Enter submits, and next moves the focus on`() = scene {
        val first = field(
            "value" to "hi",
            "returnKey" to "next",
            "autoFocus" to true,
            "onSubmit" to true,
            "onBlur" to true,
        )
        val second = field("onFocus" to true)
        show(first, second)
        find(first).performKeyInput { pressKey(Key.Enter) }
        assertEquals(listOf("hi"), events(first, "onSubmit"))
        assertEquals(listOf(1, 1), listOf(events(first, "onBlur").size, events(second, "onFocus").size))
        assertEquals(listOf(first.id, 0, second.id), focusInputs())
    }

    @Test
    fun `commands give and clear the focus`() = scene {
        val field = field()
        show(field)
        command(0, field)
        find(field).assertIsFocused()
        command(1, null)
        find(field).assertIsNotFocused()
    }

    @Test
    fun `a secure field is a password, and keeps its text and focus when revealed`() = scene {
        val field = field("secure" to true)
        show(field)
        find(field).performTextInput("secret")
        assertTrue(SemanticsProperties.Password in find(field).fetchSemanticsNode().config)
        set(field, "secure" to false)
        assertEquals("secret", typed(field))
        find(field).assertIsFocused()
    }

    @Test
    fun `a tap on a label switches at once, and a refusal switches back`() = scene {
        for (widget in listOf("Toggle", "Checkbox")) {
            val control = node(widget, "label" to "Sync", "value" to false, "onChange" to true)
            show(control)
            ui.onNodeWithText("Sync", useUnmergedTree = true).performClick()
            find(control).assertIsOn()
            assertEquals(listOf(true), events(control, "onChange"))
            set(control, "edits" to 1)
            find(control).assertIsOff()
        }
    }
}
