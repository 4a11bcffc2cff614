package dev.dunlin.props

import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.ColorToken
import dev.dunlin.generated.RadiusToken
import dev.dunlin.generated.SpaceToken
import dev.dunlin.generated.TextToken
import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Fields
import dev.dunlin.wire.Named
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireReader
import dev.dunlin.wire.wrongType

/** Reads the schema's types that have a syntax of their own. */
internal object PropTypes {
    private const val DEFAULT_ANIMATION_MS = 250

    private val size = WireReader { value -> sizeOrNull(value) ?: wrongType("a number that is not negative", value) }
    private val hex = WireReader { value -> argbOrNull(value) ?: wrongType("a hex colour", value) }

    val color: WireReader<ColorValue> =
        WireReader { value ->
            ColorToken.find(value)?.let(ColorValue::Token)
                ?: ColorValue.Argb(argbOrNull(value) ?: wrongType("a colour token or a hex colour", value))
        }

    val space: WireReader<Space> = measure(SpaceToken)
    val textSize: WireReader<TextSize> = measure(TextToken)
    val radius: WireReader<Radius> = measure(RadiusToken)
    val length: WireReader<Length> = WireReader { if (it == "fill") Length.Fill else Length.Exact(size.read(it)) }
    val insets: WireReader<Insets> = WireReader(::readInsets)
    val theme: WireReader<Theme> = WireReader(::readTheme)

    val animation: WireReader<Animation> =
        WireReader { value ->
            when (value) {
                false -> Animation(0)
                true -> Animation(DEFAULT_ANIMATION_MS)
                else -> Animation(Fields(value).optional("durationMs", size)?.toInt() ?: DEFAULT_ANIMATION_MS)
            }
        }

    private fun <T : Named> measure(tokens: ChoiceType<T>): WireReader<Measure<T>> =
        WireReader { if (it is String) Measure.Token(tokens.read(it)) else Measure.Exact(size.read(it)) }

    private fun readInsets(value: Any?): Insets {
        if (value !is Map<*, *>) return space.read(value).let { Insets(it, it, it, it) }
        val fields = Fields(value)
        val all = fields.optional("all", space)
        val vertical = fields.optional("vertical", space) ?: all
        val horizontal = fields.optional("horizontal", space) ?: all
        return Insets(
            top = fields.optional("top", space) ?: vertical,
            bottom = fields.optional("bottom", space) ?: vertical,
            start = fields.optional("start", space) ?: horizontal,
            end = fields.optional("end", space) ?: horizontal,
        )
    }

    private fun readTheme(value: Any?): Theme {
        val fields = Fields(value)
        val colors = fields.overrides("colors", ColorToken.entries, hex)
        return Theme(
            colorScheme = fields.optional("colorScheme") { if (it == "system") null else ColorScheme.read(it) },
            lightColors = colors + fields.overrides("light", ColorToken.entries, hex),
            darkColors = colors + fields.overrides("dark", ColorToken.entries, hex),
            spaces = fields.overrides("space", SpaceToken.entries, size),
            textSizes = fields.overrides("text", TextToken.entries, size),
            radii = fields.overrides("radius", RadiusToken.entries, size),
        )
    }

    private fun <K : Named, V : Any> Fields.overrides(name: String, tokens: List<K>, type: WireReader<V>): Map<K, V> =
        optional(name) { value ->
            val given = Fields(value)
            tokens.mapNotNull { token -> given.optional(token.wire, type)?.let { token to it } }.toMap()
        }.orEmpty()

    private fun sizeOrNull(value: Any?): Double? = (value as? Number)?.toDouble()?.takeIf { it >= 0 && it.isFinite() }

    private fun argbOrNull(value: Any?): Int? {
        if (value !is String || !value.startsWith('#')) return null
        val digits = value.drop(1)
        if (!digits.all { it in '0'..'9' || it in 'a'..'f' || it in 'A'..'F' }) return null
        val wide = if (digits.length <= 4) digits.map { "$it$it" }.joinToString("") else digits
        return when (wide.length) {
            6 -> "ff$wide".toLong(16).toInt()
            8 -> wide.toLong(16).toInt().rotateRight(8)
            else -> null
        }
    }
}
