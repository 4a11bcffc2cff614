package dev.dunlin.compose

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.assertIsDisplayed
import androidx.compose.ui.test.assertIsFocused
import androidx.compose.ui.test.assertIsSelected
import androidx.compose.ui.test.click
import androidx.compose.ui.test.onNodeWithContentDescription
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.onRoot
import androidx.compose.ui.test.performClick
import androidx.compose.ui.test.performTextInput
import androidx.compose.ui.test.performTouchInput
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

@OptIn(ExperimentalTestApi::class)
class NavigationTest {
    private fun filled(color: String, vararg props: Pair<String, Any?>) = screen(*props)(
        node(
            "Box",
            "background" to color,
            "onTap" to true,
        ),
    )

    @Test
    fun `a pushed screen rises and fades in, while the covered one takes no tap`() = scene {
        val home = filled("#f00")
        val stack = stack("main")(home)
        commit(insert(root, stack))
        ui.mainClock.autoAdvance = false
        val pushed = filled("#00f", "enter" to "push")
        commit(insert(stack, pushed))
        ui.mainClock.advanceTimeBy(80)
        assertTrue(bounds(pushed).top > 0f)
        assertTrue(pixel(200, 400).let { it.red > 0.05f && it.blue > 0.05f })
        ui.onRoot().performTouchInput { click(Offset(200f, 1f)) }
        ui.mainClock.autoAdvance = true
        assertEquals(emptyList(), events(home.children[0], "onTap"))
        assertEquals(0f, bounds(pushed).top)
        find(home).assertDoesNotExist()
    }

    @Test
    fun `an arriving screen takes no tap until it has arrived`() = scene {
        val stack = stack("main")(filled("#f00"))
        commit(insert(root, stack))
        ui.mainClock.autoAdvance = false
        val pushed = filled("#00f", "enter" to "push")
        commit(insert(stack, pushed))
        for ((wait, taps) in listOf(120L to 0, 300L to 1)) {
            ui.mainClock.advanceTimeBy(wait)
            ui.onRoot().performTouchInput { click(Offset(200f, 400f)) }
            assertEquals(taps, events(pushed.children[0], "onTap").size)
        }
    }

    @Test
    fun `a popped screen sinks over the one below and takes no tap`() = scene {
        val top = filled("#00f")
        commit(insert(root, stack("main")(filled("#f00"), top)))
        ui.mainClock.autoAdvance = false
        commit(listOf(3, top.id))
        ui.mainClock.advanceTimeBy(100)
        assertTrue(bounds(top).top > 0f)
        assertTrue(pixel(200, 400).let { it.red > 0.05f && it.blue > 0.05f })
        ui.onRoot().performTouchInput { click(Offset(200f, 400f)) }
        ui.mainClock.autoAdvance = true
        assertEquals(emptyList(), events(top.children[0], "onTap"))
        assertEquals(Color.Red, pixel(200, 400))
    }

    @Test
    fun `a new child of the root cross-fades`() = scene {
        val old = stack("old")(filled("#f00"))
        commit(insert(root, old))
        ui.mainClock.autoAdvance = false
        commit(listOf(3, old.id), insert(root, stack("new")(filled("#00f"))))
        ui.mainClock.advanceTimeBy(100)
        assertTrue(pixel(200, 400).let { it.red > 0.05f && it.blue > 0.3f })
        ui.mainClock.autoAdvance = true
        settle()
        assertEquals(Color.Blue, pixel(200, 400))
    }

    @Test
    fun `a covered screen loses the focus and keeps its text and scroll position`() = scene {
        val field = node("TextField", "onBlur" to true)
        val scroll = node("Scroll")(block(null, 900), field, block(null, 900))
        val stack = stack("main")(screen()(scroll))
        commit(insert(root, stack))
        command(2, scroll, 1)
        find(field).performTextInput("draft")
        val before = bounds(field)
        val cover = screen("enter" to "push", "onBack" to true)
        commit(insert(stack, cover))
        find(field).assertDoesNotExist()
        assertEquals(1, events(field, "onBlur").size)
        chrome("back").performClick()
        assertEquals(1, events(cover, "onBack").size)
        commit(listOf(3, cover.id))
        assertEquals("draft" to before, typed(field) to bounds(field))
    }

    @Test
    fun `a pushed screen's field takes the focus from the covered one`() = scene {
        val (first, second) = List(2) { node("TextField", "autoFocus" to true) }
        val stack = stack("main")(screen()(first))
        commit(insert(root, stack))
        commit(insert(stack, screen("enter" to "push")(second)))
        find(second).assertIsFocused()
        assertEquals(listOf(first.id, 0, second.id), focusInputs())
    }

    @Test
    fun `a hidden tab keeps its list's position`() = scene {
        val row = node("ListRow", "index" to 50)(text("fifty"))
        val list = node("List", "count" to 100)(row)
        val tabs =
            node(
                "Tabs",
                "active" to "a",
                "onSelect" to true,
            )(stack("a")(screen()(list)), stack("b")(screen()(text("B"))))
        commit(insert(root, tabs))
        command(2, list, 50)
        chrome("stack:b").performClick()
        assertEquals(listOf("b"), events(tabs, "onSelect"))
        set(tabs, "active" to "b")
        chrome("stack:b").assertIsSelected()
        find(list).assertDoesNotExist()
        set(tabs, "active" to "a")
        assertEquals(0f, bounds(row).top)
    }

    @Test
    fun `Back closes the drawer first, and an entry closes it too`() = scene {
        val drawer = node("Drawer", "active" to "a", "onSelect" to true)(stack("a")(screen()), stack("b"))
        commit(insert(root, drawer))
        chrome("menu").performClick()
        chrome("stack:b").assertIsDisplayed()
        back()
        chrome("stack:b").assertDoesNotExist()
        assertEquals(0, backInputs())
        back()
        assertEquals(1, backInputs())
        chrome("menu").performClick()
        chrome("stack:b").performClick()
        assertEquals(listOf("b"), events(drawer, "onSelect"))
        chrome("drawer").assertDoesNotExist()
    }

    @Test
    fun `a bar's actions report their ids unless disabled`() = scene {
        val actions = listOf(
            mapOf("id" to "save", "label" to "Save"),
            mapOf(
                "id" to "bin",
                "label" to "Delete",
                "icon" to "delete",
                "disabled" to true,
            ),
        )
        val screen = screen("title" to "Notes", "actions" to actions, "onAction" to true)
        commit(insert(root, stack("main")(screen)))
        ui.onNodeWithText("Save").performClick()
        ui.onNodeWithContentDescription("Delete").performClick()
        assertEquals(listOf("save"), events(screen, "onAction"))
        chrome("back").assertDoesNotExist()
    }

    @Test
    fun `an error shows below the app, which still takes taps, and can be opened and dismissed`() = scene {
        val button = node("Button", "label" to "Go", "onTap" to true)
        show(node("Spacer"), button)
        output(listOf(3, "Boom 💥", "at save (app.js:1:1)"))
        find(button).performClick()
        assertEquals(1, events(button, "onTap").size)
        ui.onNodeWithText("Boom 💥").performClick()
        ui.onNodeWithText("at save", substring = true).assertIsDisplayed()
        ui.runOnIdle(inspector::back)
        ui.onNodeWithContentDescription("Dismiss errors").performClick()
        chrome("errors").assertDoesNotExist()
        assertEquals(0, backInputs())
    }
}
