package dev.dunlin.compose.layout

import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.Density
import kotlin.math.roundToInt

/** What a node asks for along one axis, in dp. */
internal data class Side(
    val size: Float? = null,
    val fill: Boolean = false,
    val min: Float? = null,
    val max: Float? = null,
) {
    /** Narrows the range of pixels that a parent offers. The parent's range wins, then [min], then [max]. */
    fun narrow(density: Density, offerMin: Int, offerMax: Int): IntRange {
        val low = (density.pixels(min) ?: 0).coerceIn(offerMin, offerMax)
        val high = (density.pixels(max) ?: Constraints.Infinity).coerceIn(low, offerMax)
        val exact = density.pixels(size) ?: high.takeIf { fill && offerMax != Constraints.Infinity }
        return if (exact == null) low..high else exact.coerceIn(low, high).let { it..it }
    }

    /** The most that a parent may force on it. */
    fun ceiling(density: Density): Int =
        density.pixels(max)?.coerceAtLeast(density.pixels(min) ?: 0) ?: Constraints.Infinity

    fun floor(density: Density): Int = density.pixels(min) ?: 0

    private fun Density.pixels(dp: Float?): Int? = dp?.let { (it * density).roundToInt().coerceIn(0, MAX_SIDE) }

    companion object {
        val Natural = Side()
        val Limited = Side(max = MAX_SIDE.toFloat())
    }
}

/** How a child of a Column or Row is sized across it. */
internal enum class Across {
    /** As the parent's `align` says. */
    Aligned,

    /** Never stretched. */
    Rigid,

    /** Always stretched to its siblings, without making the parent larger. */
    Matched,
}

/** All that a node says about its size, to itself and to its parent. */
internal data class Sizing(
    val width: Side = Side.Natural,
    val height: Side = Side.Natural,
    val weight: Float = 0f,
    val across: Across = Across.Aligned,
    /** How long a change of [width] or [height] takes. */
    val durationMs: Int = 0,
) {
    companion object {
        val Natural = Sizing()
        val Weighted = Sizing(weight = 1f)
        val Rigid = Sizing(across = Across.Rigid)

        /** For controls that cannot be measured without a limit. */
        val Limited = Sizing(width = Side.Limited, height = Side.Limited)
    }
}
