package dev.dunlin.compose

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.assertIsDisplayed
import androidx.compose.ui.test.click
import androidx.compose.ui.test.isRoot
import androidx.compose.ui.test.onLast
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.performTouchInput
import androidx.compose.ui.test.swipeDown
import androidx.compose.ui.test.swipeLeft
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

@OptIn(ExperimentalTestApi::class)
class OverlayTest {
    private val items = listOf(mapOf("id" to "a", "label" to "Inside"))

    private fun overlays(vararg props: Pair<String, Any?>) = listOf(
        node("Modal", *props)(text("Inside")),
        node("BottomSheet", *props)(text("Inside")),
        node("NavDrawer", "items" to items, *props),
        node("Menu", "items" to items, *props),
    )

    @Test
    fun aTapOutsideAsksToCloseItAndReachesNothingBehind() = scene {
        for (overlay in overlays("visible" to true, "onDismiss" to true)) {
            val behind = block("fill", 100, "onTap" to true)
            show(behind, overlay)
            ui.onAllNodes(isRoot()).onLast().performTouchInput { click(Offset(390f, 10f)) }
            assertEquals(1, events(overlay, "onDismiss").size, overlay.widget)
            assertEquals(emptyList(), events(behind, "onTap"), overlay.widget)
            ui.onNodeWithText("Inside").assertIsDisplayed()
            set(overlay, "visible" to false)
            ui.onNodeWithText("Inside").assertDoesNotExist()
            assertEquals(1, events(overlay, "onDismiss").size, overlay.widget)
        }
    }

    @Test
    fun systemBackIsConsumedWhileOneIsOpen() = scene {
        for (overlay in overlays("onDismiss" to true)) {
            show(overlay)
            assertEquals(false, session.consumesBack.value, overlay.widget)
            set(overlay, "visible" to true)
            assertEquals(true, session.consumesBack.value, overlay.widget)
            back()
            assertEquals(1, events(overlay, "onDismiss").size, overlay.widget)
        }
        assertEquals(0, backInputs())
    }

    @Test
    fun whatIsSwipedAwayComesBackUnlessTheAppClosesIt() = scene {
        val sheet = node("BottomSheet", "visible" to true, "onDismiss" to true)(text("Inside", "height" to 200))
        show(sheet)
        find(sheet).performTouchInput { swipeDown() }
        assertEquals(1, events(sheet, "onDismiss").size)
        ui.onNodeWithText("Inside").assertIsDisplayed()

        val snackbar = node("Snackbar", "message" to "Saved", "onDismiss" to true)
        show(snackbar)
        find(snackbar).performTouchInput { swipeLeft() }
        assertEquals(1, events(snackbar, "onDismiss").size)
        ui.onNodeWithText("Saved").assertIsDisplayed()
    }

    @Test
    fun whatIsDrawnElsewhereLeavesNoGap() = scene {
        val last = block(10, 10)
        val column = node("Column", "gap" to 20)(block(10, 10), node("Modal"), node("Snackbar"), last)
        show(column, node("BottomSheet"))
        assertEquals(30f, bounds(last).top)
        assertEquals(600f, bounds(column).height)
    }

    @Test
    fun aTooltipShowsOnItsSideWhileItsWidgetIsHeld() = scene {
        val button = node("IconButton", "icon" to "add", "onTap" to true)
        show(block(10, 200), node("Tooltip", "text" to "Adds one", "position" to "bottom")(button))
        ui.onNodeWithText("Adds one").assertDoesNotExist()
        find(button).performTouchInput { down(center) }
        ui.mainClock.advanceTimeBy(800)
        assertTrue(ui.onNodeWithText("Adds one").fetchSemanticsNode().positionInWindow.y >= bounds(button).bottom)
        find(button).performTouchInput { up() }
        assertEquals(emptyList(), events(button, "onTap"))
    }
}
