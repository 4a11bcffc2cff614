package dev.dunlin.compose.theme

import androidx.compose.runtime.Immutable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.style.LineHeightStyle
import androidx.compose.ui.unit.em
import androidx.compose.ui.unit.sp
import dev.dunlin.compose.layout.asSize
import dev.dunlin.compose.layout.asSpace
import dev.dunlin.compose.layout.within
import dev.dunlin.generated.ColorToken
import dev.dunlin.props.ColorValue
import dev.dunlin.props.Radius
import dev.dunlin.props.Space
import dev.dunlin.props.TextSize
import dev.dunlin.props.Theme

/** Resolves tokens for one theme in one mode. */
@Immutable
internal class Style(private val theme: Theme, val dark: Boolean) {
    val scheme = colorScheme(dark) { token -> theme.color(token, dark)?.let(::Color) }

    fun color(value: ColorValue): Color = when (value) {
        is ColorValue.Argb -> Color(value.argb)
        is ColorValue.Token -> color(value.token)
    }

    private fun color(token: ColorToken): Color = when (token) {
        ColorToken.Primary -> scheme.primary
        ColorToken.OnPrimary -> scheme.onPrimary
        ColorToken.Secondary -> scheme.secondary
        ColorToken.OnSecondary -> scheme.onSecondary
        ColorToken.Error -> scheme.error
        ColorToken.OnError -> scheme.onError
        ColorToken.Background -> scheme.background
        ColorToken.OnBackground -> scheme.onBackground
        ColorToken.Surface -> scheme.surface
        ColorToken.OnSurface -> scheme.onSurface
        ColorToken.SurfaceRaised -> scheme.surfaceContainerHigh
        ColorToken.Muted -> scheme.onSurfaceVariant
        ColorToken.Border -> scheme.outlineVariant
        ColorToken.White -> theme.color(token, dark)?.let(::Color) ?: Color.White
        ColorToken.Black -> theme.color(token, dark)?.let(::Color) ?: Color.Black
        ColorToken.Transparent -> theme.color(token, dark)?.let(::Color) ?: Color.Transparent
    }

    /** The colour for content on [background]. The [inherited] one stays wherever it can still be read. */
    fun inkOn(background: ColorValue, inherited: Color): Color = when ((background as? ColorValue.Token)?.token) {
        ColorToken.Primary -> scheme.onPrimary

        ColorToken.Secondary -> scheme.onSecondary

        ColorToken.Error -> scheme.onError

        ColorToken.Background -> scheme.onBackground

        ColorToken.Surface, ColorToken.SurfaceRaised -> scheme.onSurface

        else -> color(background).let {
            if (it.alpha < 0.5f || readableOn(it) != readableOn(inherited)) inherited else readableOn(it)
        }
    }

    /** In dp. */
    fun space(space: Space?): Float = space?.let(theme::space).asSpace() ?: 0f

    /** In dp. */
    fun radius(radius: Radius): Float = theme.radius(radius).asSize() ?: 0f

    /** Body text of this size. Larger text gets closer lines, as in Material's type scale. */
    fun text(size: TextSize, color: Color): TextStyle {
        val points = theme.text(size).within(1f, 1000f) ?: 16f
        return TextStyle(
            color = color,
            fontSize = points.sp,
            lineHeight = (if (points > 20f) 1.25 else 1.45).em,
            lineHeightStyle = EvenLines,
        )
    }

    private companion object {
        val EvenLines = LineHeightStyle(LineHeightStyle.Alignment.Center, LineHeightStyle.Trim.None)
    }
}

/** Material's opacity for what is disabled. */
internal const val DIMMED = 0.38f
