package dev.dunlin.compose

import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.assertIsDisplayed
import androidx.compose.ui.test.onNodeWithText
import kotlin.test.Test
import kotlin.test.assertEquals

@OptIn(ExperimentalTestApi::class)
class RecompositionTest {
    @Test
    fun `changing one label recomposes one node`() = scene {
        val labels = List(20) { text("label $it") }
        show(node("Column", "background" to "primary")(labels.map { node("Row", "padding" to 2)(it, text("beside")) }))
        val before = inspector.totalCompositions
        set(labels[7], "text" to "changed")
        ui.onNodeWithText("changed").assertIsDisplayed()
        assertEquals(1, inspector.totalCompositions - before)
        assertEquals(2, inspector.compositions(labels[7].id))
    }

    @Test
    fun `changing a label in a list's row recomposes one node`() = scene {
        val labels = List(10) { text("label $it") }
        show(
            node("List", "count" to 10)(
                labels.mapIndexed { index, label ->
                    node("ListRow", "index" to index)(label)
                },
            ),
        )
        val before = inspector.totalCompositions
        set(labels[3], "text" to "changed")
        assertEquals(1, inspector.totalCompositions - before)
    }

    @Test
    fun `moving a child recomposes only its parent`() = scene {
        val labels = List(5) { text("label $it") }
        show(node("Column", "gap" to 4)(labels))
        val before = inspector.totalCompositions
        commit(listOf(2, labels[4].id, labels[0].id))
        assertEquals(0f, bounds(labels[4]).top)
        assertEquals(1, inspector.totalCompositions - before)
    }
}
