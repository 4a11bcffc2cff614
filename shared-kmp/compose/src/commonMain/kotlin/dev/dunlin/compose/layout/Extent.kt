package dev.dunlin.compose.layout

/** The longest side, in pixels, that `Constraints` can hold on both axes at once. */
internal const val MAX_SIDE = 32_766

/** The longest content, in pixels. It leaves room for padding below the 2^24 at which a layout throws. */
internal const val MAX_CONTENT = 8_000_000

/** The intrinsic width of whatever takes all the width on offer. */
internal const val GREEDY = MAX_SIDE

/** An app's number as one that Compose accepts. NaN counts as unset. */
internal fun Number?.within(min: Float, max: Float): Float? =
    this?.toFloat()?.takeUnless { it.isNaN() }?.coerceIn(min, max)

/** A size in dp. */
internal fun Number?.asSize(): Float? = within(0f, MAX_SIDE.toFloat())

/** Padding, a gap, a border or the like, in dp: small enough for the deepest tree to add up. */
internal fun Number?.asSpace(): Float? = within(0f, 2000f)
