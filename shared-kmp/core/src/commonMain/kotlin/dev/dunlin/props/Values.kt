package dev.dunlin.props

import dev.dunlin.generated.ColorToken
import dev.dunlin.generated.RadiusToken
import dev.dunlin.generated.SpaceToken
import dev.dunlin.generated.TextToken

/** A colour as the app gave it. Tokens are resolved when drawn, so dark mode needs no render. */
public sealed interface ColorValue {
    public data class Token(public val token: ColorToken) : ColorValue

    public data class Argb(public val argb: Int) : ColorValue
}

/** A size as the app gave it: a token that the [Theme] resolves, or a finite number that is not negative. */
public sealed interface Measure<out T> {
    public data class Token<T>(public val token: T) : Measure<T>

    public data class Exact(public val value: Double) : Measure<Nothing>
}

public typealias Space = Measure<SpaceToken>

public typealias TextSize = Measure<TextToken>

public typealias Radius = Measure<RadiusToken>

/** A width or a height. */
public sealed interface Length {
    /** All that is on offer. */
    public data object Fill : Length

    /** In dp; finite and not negative. */
    public data class Exact(public val value: Double) : Length
}

/** The space at each side, or null for none. */
public data class Insets(
    public val top: Space?,
    public val bottom: Space?,
    public val start: Space?,
    public val end: Space?,
)

/** How changes to the common props are shown. A duration of 0 means at once. */
public data class Animation(public val durationMs: Int)
