package dev.dunlin.props

import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.ColorToken
import dev.dunlin.generated.SpaceToken
import dev.dunlin.generated.TextProps
import dev.dunlin.generated.TextToken
import dev.dunlin.wire.WireException
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertNull

class PropsTest {
    @Test
    fun propsBehaveAsAMapFromTagToValue() {
        val random = Random(1)
        val model = HashMap<Int, Int?>()
        var props = Props.Empty
        repeat(2000) { step ->
            val tag = random.nextInt(128)
            model[tag] = step.takeIf { random.nextBoolean() }
            props = props.with(tag, model[tag])
            assertEquals((0..127).map(model::get), (0..127).map { props.get<Int>(it) })
        }
    }

    @Test
    fun anUnsetPropGivesItsDefault() = assertEquals(Measure.Token(TextToken.Base), TextProps(Props.Empty).size)

    @Test
    fun hexColoursPutTheirAlphaLast() {
        val expected = mapOf(
            "#f80" to 0xffff8800,
            "#F804" to 0x44ff8800,
            "#123456" to 0xff123456,
            "#12345678" to 0x78123456L,
        )
        for ((text, argb) in expected) assertEquals(ColorValue.Argb(argb.toInt()), PropTypes.color.read(text))
        for (text in listOf("#", "#12", "#12345", "#-12345", "123456", "#ggg")) {
            assertFailsWith<WireException> { PropTypes.color.read(text) }
        }
    }

    @Test
    fun theNarrowestInsetWins() {
        val insets = PropTypes.insets.read(mapOf("top" to 1L, "vertical" to "sm", "all" to 3.5))
        assertEquals(
            Insets(Measure.Exact(1.0), Measure.Token(SpaceToken.Sm), Measure.Exact(3.5), Measure.Exact(3.5)),
            insets,
        )
    }

    @Test
    fun aSizeThatNoLayoutCouldUseIsOfTheWrongType() {
        for (type in listOf(PropTypes.space, PropTypes.length, PropTypes.radius, PropTypes.insets)) {
            for (value in listOf(-1L, Double.NaN, Double.POSITIVE_INFINITY, "huge", true)) {
                assertFailsWith<WireException> { type.read(value) }
            }
        }
    }

    @Test
    fun aThemeOverridesOnlyWhatItNames() {
        val theme = PropTypes.theme.read(
            mapOf(
                "colors" to mapOf("primary" to "#001"),
                "dark" to mapOf("primary" to "#002"),
                "space" to mapOf("md" to 20L),
                "colorScheme" to "dark",
            ),
        )
        assertEquals(0xff000011.toInt(), theme.color(ColorToken.Primary, dark = false))
        assertEquals(0xff000022.toInt(), theme.color(ColorToken.Primary, dark = true))
        assertNull(theme.color(ColorToken.Error, dark = true))
        assertEquals(listOf(20.0, 24.0), listOf(SpaceToken.Md, SpaceToken.Lg).map { theme.space(Measure.Token(it)) })
        assertEquals(ColorScheme.Dark, theme.colorScheme)
    }
}
