package dev.dunlin.compose

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.input.key.Key
import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.TouchInjectionScope
import androidx.compose.ui.test.assertIsNotEnabled
import androidx.compose.ui.test.click
import androidx.compose.ui.test.doubleClick
import androidx.compose.ui.test.longClick
import androidx.compose.ui.test.performClick
import androidx.compose.ui.test.performKeyInput
import androidx.compose.ui.test.performTouchInput
import androidx.compose.ui.test.pressKey
import androidx.compose.ui.test.requestFocus
import androidx.compose.ui.test.swipeLeft
import androidx.compose.ui.test.swipeUp
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

/** Drags from the centre in ten steps, and rests before lifting so that nothing flings. */
internal fun TouchInjectionScope.slowDrag(by: Offset) {
    down(center)
    repeat(10) { moveBy(by / 10f) }
    advanceEventTime(500)
    up()
}

@OptIn(ExperimentalTestApi::class)
class GestureTest {
    private fun Scene.samples(spec: Spec, event: String) = events(spec, event).map { it as Map<*, *> }

    /** Lets the engine take each of ten steps, since a session drops the samples that a busy engine has not taken. */
    private fun Scene.inSteps(spec: Spec, step: TouchInjectionScope.() -> Unit) = repeat(10) {
        find(spec).performTouchInput(step)
        settle()
    }

    private fun Map<*, *>.number(name: String) = (this[name] as Number).toInt()

    @Test
    fun `taps, double taps and long presses are told apart`() = scene {
        val box = block(200, 200, "onTap" to true, "onDoubleTap" to true, "onLongPress" to true)
        show(box)
        find(box).performTouchInput { doubleClick() }
        find(box).performTouchInput { longClick() }
        assertEquals(0, events(box, "onTap").size)
        find(box).performTouchInput { click() }
        ui.mainClock.advanceTimeBy(1000)
        assertEquals(listOf(1, 1, 1), listOf("onTap", "onDoubleTap", "onLongPress").map { events(box, it).size })
    }

    @Test
    fun `a node that only wants long presses leaves taps to its parent`() = scene {
        val inner = block(100, 100, "onLongPress" to true)
        val outer = node("Pressable", "onTap" to true)(inner)
        show(outer)
        find(inner).performClick()
        assertEquals(1, events(outer, "onTap").size)
    }

    @Test
    fun `Enter taps a focused pressable, and a disabled one drops taps`() = scene {
        val pressable = node("Pressable", "onTap" to true)(text("Press"))
        show(pressable)
        find(pressable).requestFocus().performKeyInput { pressKey(Key.Enter) }
        set(pressable, "disabled" to true)
        find(pressable).assertIsNotEnabled().performClick()
        assertEquals(1, events(pressable, "onTap").size)
    }

    @Test
    fun `a drag has phases, is throttled and is no tap`() = scene {
        val counts = listOf(0, 60).map { throttle ->
            val box = block(400, 400, "onDrag" to true, "onTap" to true, "throttle" to throttle)
            show(box)
            find(box).performTouchInput { down(center) }
            inSteps(box) { moveBy(Offset(15f, -10f)) }
            find(box).performTouchInput { up() }
            val samples = samples(box, "onDrag")
            assertEquals(listOf("start", "move", "end"), samples.map { it["phase"] }.distinct())
            assertEquals(150 to -100, samples.last().number("dx") to samples.last().number("dy"))
            assertEquals(emptyList(), events(box, "onTap"))
            samples.size
        }
        assertTrue(counts[0] >= 10 && counts[1] <= 6, "$counts")
    }

    @Test
    fun `a row takes sideways swipes and leaves vertical ones to its scroll`() = scene {
        val box = block(null, 500, "onSwipe" to true)
        show(node("Scroll")(box, block(null, 2000)))
        find(box).performTouchInput { swipeLeft() }
        find(box).performTouchInput { swipeUp() }
        assertEquals(listOf("left"), samples(box, "onSwipe").map { it["direction"] })
        assertTrue(bounds(box).top < 0f)
    }

    @Test
    fun `a pinch reports its scale`() = scene {
        val box = block(400, 400, "onPinch" to true)
        show(box)
        find(box).performTouchInput {
            down(0, Offset(150f, 200f))
            down(1, Offset(250f, 200f))
        }
        inSteps(box) {
            updatePointerBy(0, Offset(-10f, 0f))
            updatePointerBy(1, Offset(10f, 0f))
            move()
        }
        find(box).performTouchInput { listOf(0, 1).forEach { up(it) } }
        val samples = samples(box, "onPinch")
        assertEquals(listOf("start", "move", "end"), samples.map { it["phase"] }.distinct())
        assertEquals(3.0, (samples.last()["scale"] as Number).toDouble(), 0.01)
    }

    @Test
    fun `a scroll and a list report start, moves and the final offset`() = scene {
        val (inScroll, inList) = List(2) { block(null, 2000) }
        val scroll = node("Scroll", "onScroll" to true)(inScroll)
        val list = node("List", "count" to 1, "onScroll" to true)(node("ListRow", "index" to 0)(inList))
        for ((scroller, content) in listOf(scroll to inScroll, list to inList)) {
            show(scroller)
            find(scroller).performTouchInput { down(center) }
            inSteps(scroller) { moveBy(Offset(0f, -20f)) }
            find(scroller).performTouchInput {
                advanceEventTime(500)
                up()
            }
            val samples = samples(scroller, "onScroll")
            assertEquals(listOf("start", "move", "end"), samples.map { it["phase"] }.distinct())
            assertEquals(-bounds(content).top.toInt(), samples.last().number("offset"))
        }
    }
}
