package dev.dunlin.compose

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.geometry.Size
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.test.onNodeWithText
import androidx.compose.ui.test.performClick
import androidx.compose.ui.test.performSemanticsAction
import androidx.compose.ui.text.TextLayoutResult
import androidx.compose.ui.text.style.ResolvedTextDirection
import androidx.compose.ui.unit.LayoutDirection
import dev.dunlin.generated.TextDirection
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

class LayoutTest {
    @Test
    fun `a column that fills the screen stretches all but sized children and icons`() = scene {
        val (plain, sized, capped) = listOf(block(null, 10), block(50, 10), block(null, 10, "maxWidth" to 120))
        val icon = node("Icon", "name" to "add")
        val column = node("Column", "gap" to "sm", "padding" to "md")(plain, sized, capped, icon)
        show(column)
        assertEquals(Rect(0f, 0f, 400f, 600f), bounds(column))
        assertEquals(Rect(16f, 16f, 384f, 26f), bounds(plain))
        assertEquals(Rect(16f, 34f, 66f, 44f), bounds(sized))
        assertEquals(listOf(120f, 24f), listOf(bounds(capped).width, bounds(icon).width))
    }

    @Test
    fun `a column with no settled width is as wide as its widest child`() = scene {
        val narrow = block(null, 10)
        val column = node("Column")(narrow, block(90, 10))
        show(node("Row")(column))
        assertEquals(listOf(90f, 90f), listOf(bounds(column).width, bounds(narrow).width))
    }

    @Test
    fun `weights, fill and a spacer share what is left, within their limits`() = scene {
        val children =
            listOf(
                block(40, 10),
                block(null, 10, "weight" to 2),
                block("fill", 10),
                node("Spacer"),
                block(
                    null,
                    10,
                    "weight" to 9,
                    "maxWidth" to 40,
                ),
            )
        show(node("Row")(children))
        assertEquals(listOf(40f, 160f, 80f, 80f, 40f), children.map { bounds(it).width })
    }

    @Test
    fun `justify and align place the children`() = scene {
        val child = block(100, 20)
        val row = node("Row", "height" to 100)(child, block(100, 20))
        show(row)
        val lefts = mapOf(
            "start" to 0f,
            "center" to 100f,
            "end" to 200f,
            "spaceBetween" to 0f,
            "spaceAround" to 50f,
            "spaceEvenly" to 67f,
        )
        for ((justify, left) in lefts) {
            set(row, "justify" to justify)
            assertEquals(Offset(left, 40f), bounds(child).topLeft, justify)
        }
        set(row, "align" to "end")
        assertEquals(80f, bounds(child).top)
    }

    @Test
    fun `a divider, and fill with no bound, match the tallest sibling in a row`() = scene {
        val divider = node("Divider")
        val strip = block(4, "fill")
        show(node("Scroll")(node("Row")(strip, divider, block(10, 70))))
        assertEquals(listOf(Size(4f, 70f), Size(1f, 70f)), listOf(bounds(strip).size, bounds(divider).size))
    }

    @Test
    fun `a stretching row makes cards as tall as the one whose text wraps`() = scene {
        val short = node("Card", "weight" to 1)(text("a"))
        val words = text("many words ".repeat(12))
        show(node("Row", "align" to "stretch")(short, node("Card", "weight" to 1)(words)))
        assertTrue(bounds(words).height in 60f..300f)
        assertEquals(bounds(words).height, bounds(short).height)
    }

    @Test
    fun `a wrapping row continues on a new line`() = scene {
        val chips = List(3) { block(150, 20) }
        show(node("Row", "wrap" to true, "gap" to 10)(chips))
        assertEquals(listOf(Offset(0f, 0f), Offset(160f, 0f), Offset(0f, 30f)), chips.map { bounds(it).topLeft })
    }

    @Test
    fun `a scroll takes the space left along its axis only`() = scene {
        val sideways = node("Scroll", "horizontal" to true)(block(900, 30))
        val down = node("Scroll")(block(10, 2000))
        show(sideways, down, block(10, 50))
        assertEquals(listOf(30f, 520f), listOf(bounds(sideways).height, bounds(down).height))
    }

    @Test
    fun `in a scroll, a nested scroll keeps its content's size and a list takes the window's with a warning`() = scene {
        val inner = node("Scroll")(block(10, 900))
        val list = node("List", "count" to 1000, "id" to "items")
        show(node("Scroll")(inner, list))
        assertEquals(listOf(900f, 600f), listOf(bounds(inner).height, bounds(list).height))
        assertTrue("The List \"items\" has no limit to its height" in logs.single())
    }

    @Test
    fun `right to left keeps an English title in its own order`() = scene(direction = LayoutDirection.Rtl) {
        commit(insert(root, stack("main")(screen("title" to "3 selected"))))
        val layouts = mutableListOf<TextLayoutResult>()
        ui.onNodeWithText("3 selected").performSemanticsAction(SemanticsActions.GetTextLayoutResult) { it(layouts) }
        assertEquals(ResolvedTextDirection.Ltr, layouts.single().getParagraphDirection(0))
    }

    @Test
    fun `right to left mirrors order, padding and offset`() = scene(direction = LayoutDirection.Rtl) {
        val first = block(50, 10, "offset" to mapOf("x" to 5))
        show(node("Row", "padding" to mapOf("start" to 20))(first, block(50, 10)))
        assertEquals(375f, bounds(first).right)
        assertEquals(TextDirection.Rtl, session.env.value.textDirection)
    }

    @Test
    fun `a tree as deep as the limit is drawn and takes a tap`() = scene {
        val kinds = listOf("Column", "Row", "Card", "Box", "Scroll", "Pressable")
        val leaf = node("Button", "label" to "deep", "onTap" to true)
        show(
            (0..<253).fold(leaf) { child, level ->
                node(kinds[level % kinds.size], "minWidth" to 1)(child, node("Divider"))
            },
        )
        find(leaf).performClick()
        assertEquals(1, events(leaf, "onTap").size)
    }

    @Test
    fun `no random layout with wild numbers throws`() = scene {
        repeat(60) { seed ->
            val witness = block(10, 10, "background" to "#f00")
            show(node("Box")(WildTree(Random(seed)).grow(depth = 4), witness))
            assertEquals(Color.Red, pixel(5, 5), "seed $seed")
        }
    }
}
