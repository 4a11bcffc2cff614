package dev.dunlin.tree

import dev.dunlin.generated.Widget
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

class NavigationTest {
    private fun stack(id: Int, name: String) = node(id, Widget.Stack, mapOf(1 to name), node(id + 1, Widget.Screen))

    @Test
    fun backIsConsumedAboveTheRootOrWhenPrevented() {
        val tree = TestTree()
        assertFalse(tree.root.consumesBack())
        tree.commit(insert(0, stack(1, "main")))
        assertFalse(tree.root.consumesBack())
        tree.commit(insert(1, node(3, Widget.Screen)))
        assertTrue(tree.root.consumesBack())
        tree.commit(remove(3), set(2, 4 to true))
        assertTrue(tree.root.consumesBack())
    }

    @Test
    fun backIsConsumedOutsideTheFirstStack() {
        for (widget in listOf(Widget.Tabs, Widget.Drawer)) {
            val tree = TestTree()
            tree.commit(insert(0, node(1, widget, mapOf(1 to "a"), stack(2, "a"), stack(4, "b"))))
            assertFalse(tree.root.consumesBack())
            tree.commit(set(1, 1 to "b"))
            assertTrue(tree.root.consumesBack())
            assertEquals(tree[5], tree.root.visibleScreen())
        }
    }
}
