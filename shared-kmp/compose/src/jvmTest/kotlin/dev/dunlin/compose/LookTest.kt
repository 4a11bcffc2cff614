package dev.dunlin.compose

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.luminance
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.onNodeWithContentDescription
import androidx.compose.ui.test.onNodeWithText
import dev.dunlin.compose.theme.colorScheme
import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.ColorToken
import dev.dunlin.generated.WindowSize
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

@OptIn(ExperimentalTestApi::class)
class LookTest {
    private fun Scene.inkOf(text: Spec): Color {
        val layouts = ArrayList<androidx.compose.ui.text.TextLayoutResult>()
        find(text).fetchSemanticsNode().config[SemanticsActions.GetTextLayoutResult].action?.invoke(layouts)
        return layouts.single().layoutInput.style.color
    }

    @Test
    fun `tokens follow dark mode with no commit, unless the theme insists`() = scene {
        val colors = arrayOf("light" to mapOf("primary" to "#f00"), "dark" to mapOf("primary" to "#0f0"))
        theme(*colors)
        show(block(50, 50, "background" to "primary"))
        assertEquals(Color.Red, pixel(5, 5))
        dark = true
        settle()
        assertEquals(Color.Green, pixel(5, 5))
        assertTrue(pixel(200, 200).luminance() < 0.05f)
        theme(*colors, "colorScheme" to "light")
        assertEquals(Color.Red, pixel(5, 5))
        assertEquals(ColorScheme.Dark, session.env.value.colorScheme)
    }

    @Test
    fun `a green primary leaves no purple in the scheme`() {
        for (dark in listOf(false, true)) {
            val scheme = colorScheme(dark) { Color(0xFF1B7F3B).takeIf { _ -> it == ColorToken.Primary } }
            val roles =
                with(scheme) {
                    listOf(primaryContainer, secondary, secondaryContainer, surface, surfaceContainer, outline)
                }
            assertEquals(emptyList(), roles.filter { it.green < it.blue || it.green < it.red })
        }
    }

    @Test
    fun `text takes the colour that belongs on the nearest background`() = scene {
        theme("colors" to mapOf("onPrimary" to "#ff0"))
        val (onPrimary, onBlack) = List(2) { text("words") }
        show(
            node("Column", "background" to "primary")(node("Row")(onPrimary)),
            node("Box", "background" to "#000")(onBlack),
        )
        assertEquals(listOf(Color.Yellow, Color.White), listOf(inkOf(onPrimary), inkOf(onBlack)))
    }

    @Test
    fun `corners clip, borders draw, opacity blends and space tokens can be overridden`() = scene {
        theme("colors" to mapOf("background" to "#fff"), "space" to mapOf("md" to 30))
        val inner = block("fill", "fill", "background" to "#000", "opacity" to 0.5)
        show(
            block(
                100,
                100,
                "background" to "#f00",
                "cornerRadius" to "pill",
                "borderColor" to "#00f",
                "borderWidth" to 4,
                "padding" to "md",
            )(inner),
        )
        assertEquals(listOf(Color.White, Color.Blue, Color.Red), listOf(pixel(3, 3), pixel(50, 2), pixel(50, 20)))
        assertEquals(0.5f, pixel(50, 50).red, 0.01f)
        assertEquals(Offset(30f, 30f), bounds(inner).topLeft)
    }

    @Test
    fun `animate passes through the values between, also towards fill`() = scene {
        val box = block(100, 100, "background" to "#f00", "animate" to mapOf("durationMs" to 400))
        show(node("Box")(box))
        ui.mainClock.autoAdvance = false
        set(box, "width" to "fill", "background" to "#00f", "offset" to mapOf("y" to 40))
        ui.mainClock.advanceTimeBy(180)
        assertTrue(bounds(box).width in 120f..380f && bounds(box).top in 3f..37f, "${bounds(box)}")
        assertTrue(pixel(50, 60).let { it.red > 0.1f && it.blue > 0.1f })
        ui.mainClock.autoAdvance = true
        assertEquals(400f to 40f, bounds(box).width to bounds(box).top)
    }

    @Test
    fun `accessibility props reach the semantics`() = scene {
        val icon = node(
            "Icon",
            "name" to "add",
            "onTap" to true,
            "accessibilityLabel" to "Add",
            "accessibilityHint" to "make a note",
            "accessibilityRole" to "tab",
        )
        show(icon, node("Column", "accessibilityHidden" to true)(text("ornament")))
        val semantics = ui.onNodeWithContentDescription("Add").fetchSemanticsNode().config
        assertEquals(Role.Tab, semantics[SemanticsProperties.Role])
        assertEquals("make a note", semantics[SemanticsActions.OnClick].label)
        ui.runOnUiThread { semantics[SemanticsActions.OnClick].action?.invoke() }
        assertEquals(1, events(icon, "onTap").size)
        ui.onNodeWithText("ornament").assertDoesNotExist()
    }

    @Test
    fun `the window's size reaches the app`() = scene {
        assertEquals(WindowSize(400.0, 600.0), session.env.value.window)
    }
}
