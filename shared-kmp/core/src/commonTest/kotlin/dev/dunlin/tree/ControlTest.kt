package dev.dunlin.tree

import dev.dunlin.generated.TextFieldEvents
import dev.dunlin.generated.Widget
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertSame

class ControlTest {
    private val tree = TestTree().apply { commit(insert(0, node(1, Widget.TextField, mapOf(1 to "12")))) }
    private val control = tree[1].control(TextFieldEvents.onChange)
    private val shown = mutableListOf<String?>().also { all -> control.observe { all += control.value } }

    private fun answer(edits: Int, value: String) = tree.commit(set(1, 1 to value, 48 to edits))

    @Test
    fun lateEchoesLeaveTheTextAlone() {
        for (text in listOf("1a2", "1ab2", "1abc2")) control.edited(text)
        answer(1, "1a2")
        answer(2, "1ab2")
        answer(3, "1abc2")
        assertEquals(listOf<String?>("1a2", "1ab2", "1abc2"), shown)
    }

    @Test
    fun aRefusedEditIsUndoneThoughTheValueDidNotChange() {
        control.edited("12x")
        tree.commit(set(1, 48 to 1))
        assertEquals(listOf<String?>("12x", "12"), shown)
    }

    @Test
    fun aValueSetWhileAnEditIsOnItsWayShowsWithTheAnswer() {
        control.edited("123")
        tree.commit(set(1, 1 to ""))
        assertEquals("123", control.value)
        tree.commit(set(1, 48 to 1))
        assertEquals("", control.value)
    }

    @Test
    fun withNoValueTheControlKeepsItsOwnForAsLongAsItsNodeLives() {
        control.edited("mine")
        tree.commit(set(1, 1 to null, 48 to 1))
        assertSame(control, tree[1].control(TextFieldEvents.onChange))
        assertEquals("mine", control.value)
    }
}
