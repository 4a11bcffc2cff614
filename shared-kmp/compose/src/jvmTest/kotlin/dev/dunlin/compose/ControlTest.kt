package dev.dunlin.compose

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.semantics.getOrNull
import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.SemanticsMatcher
import androidx.compose.ui.test.hasClickAction
import androidx.compose.ui.test.performTouchInput
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

@OptIn(ExperimentalTestApi::class)
class ControlTest {
    private val items = listOf(mapOf("id" to "a", "label" to "Item"))

    private fun controls() = listOf(
        node("IconButton", "icon" to "arrowBack"),
        node("Fab", "name" to "add"),
        node("Fab", "name" to "add", "text" to "New"),
        node("Button", "icon" to "save"),
        node("Chip", "label" to "Chip"),
        node("Switch", "label" to "Switch"),
        node("Radio", "label" to "Radio"),
        node("SearchBar", "placeholder" to "Find"),
        node("Slider", "accessibilityLabel" to "Volume"),
        node("SegmentedButton", "segments" to items),
        node("TabBar", "items" to items),
        node("NavBar", "items" to items),
        node("NavRail", "items" to items),
        node("Menu", "items" to items)(text("Sort")),
        node("Menu", "items" to items)(node("IconButton", "icon" to "more", "accessibilityLabel" to "Options")),
    )

    @Test
    fun everyControlHasARoleAndOneName() = scene {
        val operable = hasClickAction() or SemanticsMatcher.keyIsDefined(SemanticsActions.SetProgress)
        val spoken = controls().map { control ->
            show(control)
            val config = ui.onNode(operable).fetchSemanticsNode().config
            // A field and a slider have no Role: screen readers tell them by their actions.
            val role = config.getOrNull(SemanticsProperties.Role)?.toString()
                ?: "Field".takeIf { SemanticsActions.SetText in config }
                ?: "Slider".takeIf { SemanticsActions.SetProgress in config }
            val names = config.getOrNull(SemanticsProperties.ContentDescription)
                ?: config.getOrNull(SemanticsProperties.Text)
            "$role ${names?.joinToString()}"
        }
        val expected = "Button arrow back, Button add, Button New, Button save, Button Chip, Switch Switch, " +
            "RadioButton Radio, Field Find, Slider Volume, RadioButton Item, Tab Item, Tab Item, Tab Item, " +
            "DropdownList Sort, Button Options"
        assertEquals(expected, spoken.joinToString())
    }

    @Test
    fun controlsAreDrawnWhereNothingBoundsThem() = scene {
        val many = List(9) { mapOf("id" to "$it", "label" to "Item $it") }
        for (holder in listOf(node("Column"), node("Row", "align" to "stretch"))) {
            val all = controls() + node("TabBar", "items" to many)
            val empty = listOf("TabBar", "NavBar", "NavRail", "SegmentedButton").map { node(it) }
            show(node("Scroll")(node("Scroll", "horizontal" to true)(holder(all + empty))))
            for (control in all) assertTrue(!bounds(control).isEmpty, control.widget)
        }
    }

    @Test
    fun aDraggedSliderDoesNotJumpOnALateEcho() = scene {
        val slider = node("Slider", "value" to 0, "max" to 100, "step" to 10)
        val range = SemanticsProperties.ProgressBarRangeInfo
        fun position() = ui.onNode(SemanticsMatcher.keyIsDefined(range)).fetchSemanticsNode().config[range]
        show(slider)
        find(slider).performTouchInput {
            down(Offset(2f, centerY))
            moveTo(Offset(120f, centerY))
        }
        settle()
        find(slider).performTouchInput { moveTo(Offset(320f, centerY)) }
        val edits = events(slider, "onChange")
        val dragged = position().current
        assertTrue(edits.size >= 2 && dragged > 0.7f, "$edits")
        set(slider, "value" to edits.first(), "edits" to 1)
        assertEquals(dragged, position().current)
        set(slider, "value" to 50, "edits" to edits.size)
        assertEquals(0.5f, position().current, 0.001f)
    }
}
