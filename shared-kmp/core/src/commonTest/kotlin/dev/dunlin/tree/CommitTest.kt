package dev.dunlin.tree

import dev.dunlin.generated.Limits
import dev.dunlin.generated.TextProps
import dev.dunlin.generated.Widget
import dev.dunlin.wire.WireException
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertFalse
import kotlin.test.assertNull
import kotlin.test.assertSame
import kotlin.test.assertTrue

class CommitTest {
    private fun sample(limits: Limits = Limits()) = TestTree(limits).apply {
        commit(insert(0, column(1, text(2, "a"), text(3, "b"), column(4, text(5, "c")))))
    }

    private val tree = sample()

    @Test
    fun patchesApplyInOrder() {
        tree.commit(insert(1, text(6), before = 3), move(2, 0), move(4, 6), remove(3), clear(4), set(6, 1 to "new"))
        assertEquals("0(1(4 6 2))", tree.outline())
        assertEquals("new", TextProps(tree[6].props).text)
        assertSame(tree[1], tree[6].parent)
    }

    @Test
    fun nothingShowsUntilTheCommitIsApplied() {
        val doomed = tree[2]
        val first = tree.prepare(listOf(remove(2), insert(1, text(6, "old"))))
        tree.prepare(listOf(set(6, 1 to "newer")))
        assertEquals("0(1(2 3 4(5)))", tree.outline())
        assertFalse(doomed.removed)
        first.apply()
        assertEquals("old", TextProps(tree[6].props).text)
    }

    @Test
    fun onlyChangedNodesAreAnnouncedAndOnlyOnceAllIsInPlace() {
        val seen = mutableListOf<String>()
        val children = tree[1].children
        val observers = (0..5).map { id -> tree[id].observe { seen += "$id saw ${TextProps(tree[5].props).text}" } }
        tree.commit(set(1, 1 to "md"), set(3, 1 to "b"), move(2, 3), set(5, 1 to "x"), set(5, 1 to "y"))
        assertEquals(listOf("1 saw y", "5 saw y"), seen)
        assertSame(children, tree[1].children)
        observers[5].close()
        tree.commit(set(5, 1 to "z"))
        assertEquals(2, seen.size)
    }

    @Test
    fun aRemovedSubtreeKeepsItsLastState() {
        val gone = tree[4]
        tree.commit(set(5, 1 to "never shown"), clear(4), remove(4))
        assertTrue(gone.removed && gone.children.single().removed)
        assertEquals("c", TextProps(gone.children.single().props).text)
    }

    @Test
    fun aBadCommitLeavesTheTreeAsItWas() {
        val bad = mapOf(
            set(99) to "There is no node 99",
            set(5) to "There is no node 5",
            move(2, 1) to "Node 1 is not a child of Column 1",
            move(2, 2) to "before itself",
            move(0, 0) to "root cannot be moved",
            remove(0) to "root cannot be removed",
            insert(1, text(3)) to "The id 3 is not new",
            insert(1, text(6)) to "The id 6 is not new",
            insert(1, column(7, text(8), listOf(9))) to "a widget's tag is missing",
            insert(1, column(7, column(8, column(9, text(10))))) to "treeDepth (4)",
            insert(1, column(7, *Array(6) { text(8 + it) })) to "liveNodes (9)",
            set(2, 1 to listOf(listOf(listOf(1)))) to "valueNesting (2)",
            listOf(1, 2, mapOf("text" to "a")) to "a prop's tag",
            listOf(4294967296, 1) to "no patch of kind",
            "patch" to "a patch must be an array",
        )
        for ((patch, reason) in bad) {
            val tree = sample(Limits(treeDepth = 4, liveNodes = 9, valueNesting = 2))
            val good = arrayOf(set(2, 1 to "changed"), move(4, 2), insert(1, text(6)), clear(4), remove(3))
            assertContains(assertFailsWith<WireException> { tree.commit(*good, patch) }.message.orEmpty(), reason)
            // Touching each part again would show anything that the refused commit had left behind.
            tree.commit(set(2, 5 to true), insert(1, text(6)), insert(4, text(7)), set(3, 5 to true), set(5, 5 to true))
            assertEquals("0(1(2 3 4(5 7) 6))", tree.outline(), reason)
            assertEquals("a", TextProps(tree[2].props).text, reason)
        }
    }

    @Test
    fun aTreeMayReachItsLimitsAndBeReplacedThere() {
        val tree = sample(Limits(treeDepth = 3, liveNodes = 5))
        tree.commit(insert(0, column(6, text(7), text(8), column(9, text(10)))), remove(1))
        assertEquals("0(6(7 8 9(10)))", tree.outline())
    }

    @Test
    fun whatThisHostDoesNotKnowIsPassedOverAndReportedOnce() {
        for (id in listOf(10, 20)) {
            val props = mapOf(1 to "kept", 39 to listOf(1), 3 to "mauve")
            tree.commit(insert(1, listOf(id, 999, mapOf(1 to 2), node(id + 1, Widget.Text, props))))
        }
        assertEquals("0(1(2 3 4(5) 10(11) 20(21)))", tree.outline())
        assertEquals(Widget.Unknown, tree[10].widget)
        assertEquals("kept", TextProps(tree[21].props).text)
        assertNull(TextProps(tree[21].props).color)
        assertEquals(
            listOf(
                "This host has no widget with tag 999, so it shows a placeholder. Update the host.",
                "This host's Text has no prop with tag 39, so it is skipped. Update the host.",
                "Text.color is wrong, so the prop is unset. Expected a colour token or a hex colour but found \"mauve\".",
            ),
            tree.warnings,
        )
    }

    @Test
    fun tenThousandSiblingsCanBeShuffledAndThinnedInOneCommit() {
        val ids = (10..<10_010).toList()
        tree.commit(insert(0, column(9, *ids.map { text(it) }.toTypedArray())))
        val order = ids.shuffled(Random(1))
        val moves = order.indices.reversed().map { move(order[it], order.getOrElse(it + 1) { 0 }) }
        tree.prepare(moves + ids.filter { it % 2 == 0 }.map(::remove)).apply()
        assertEquals(order.filter { it % 2 == 1 }, tree[9].children.map { it.id.value.toInt() })
    }
}
