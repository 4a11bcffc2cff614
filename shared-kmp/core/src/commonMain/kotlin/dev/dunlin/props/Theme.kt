package dev.dunlin.props

import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.ColorToken
import dev.dunlin.generated.RadiusToken
import dev.dunlin.generated.SpaceToken
import dev.dunlin.generated.TextToken

/** An app's overrides of the tokens. It never changes, so any thread may read it. */
@ConsistentCopyVisibility
public data class Theme internal constructor(
    /** The scheme that the app insists on, or null to follow the system. */
    public val colorScheme: ColorScheme? = null,
    private val lightColors: Map<ColorToken, Int> = emptyMap(),
    private val darkColors: Map<ColorToken, Int> = emptyMap(),
    private val spaces: Map<SpaceToken, Double> = emptyMap(),
    private val textSizes: Map<TextToken, Double> = emptyMap(),
    private val radii: Map<RadiusToken, Double> = emptyMap(),
) {
    /** The app's ARGB colour for [token], or null if it keeps the platform's. */
    public fun color(token: ColorToken, dark: Boolean): Int? = (if (dark) darkColors else lightColors)[token]

    /** In dp. */
    public fun space(space: Space): Double = space.resolve { spaces[it] ?: it.size }

    /** Before the user's font scale. */
    public fun text(size: TextSize): Double = size.resolve { textSizes[it] ?: it.size }

    /** In dp. */
    public fun radius(radius: Radius): Double = radius.resolve { radii[it] ?: it.size }

    private inline fun <T> Measure<T>.resolve(sizeOf: (T) -> Double): Double = when (this) {
        is Measure.Exact -> value
        is Measure.Token -> sizeOf(token)
    }

    public companion object {
        /** Overrides nothing. */
        public val Default: Theme = Theme()
    }
}
