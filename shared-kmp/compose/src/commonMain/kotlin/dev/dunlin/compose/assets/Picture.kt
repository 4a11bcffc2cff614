package dev.dunlin.compose.assets

import androidx.compose.runtime.Stable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.runtime.snapshots.Snapshot
import androidx.compose.ui.geometry.Size
import androidx.compose.ui.graphics.painter.Painter
import androidx.compose.ui.layout.IntrinsicMeasurable
import androidx.compose.ui.layout.IntrinsicMeasureScope
import androidx.compose.ui.layout.Measurable
import androidx.compose.ui.layout.MeasurePolicy
import androidx.compose.ui.layout.MeasureResult
import androidx.compose.ui.layout.MeasureScope
import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.Density
import androidx.compose.ui.unit.IntSize
import androidx.compose.ui.unit.constrain
import coil3.size.Scale
import dev.dunlin.compose.layout.MAX_SIDE
import dev.dunlin.compose.layout.within
import dev.dunlin.props.ImageSource
import kotlin.math.roundToInt

/** What to ask the decoder for. */
internal data class Demand(val box: IntSize, val scale: Scale)

/** One source of one Image: what has been loaded of it, and how it is laid out. It lives on the node. */
@Stable
internal class Picture(val source: ImageSource) {
    var painter: Painter? by mutableStateOf(null)
        private set

    /** In dp. An asset's is known from the start, so that nothing moves when it arrives. */
    private var natural: Size? by mutableStateOf(
        (source as? ImageSource.Asset)?.run {
            Size(width.within(0.01f, LARGE) ?: 1f, height.within(0.01f, LARGE) ?: 1f)
        },
    )

    /** Null until it has been laid out. It changes only when what has been decoded would be too small. */
    var demand: Demand? by mutableStateOf(null)
        private set

    private var met: Demand? = null
    private var announced = false

    /** Meets [wanted]. The first outcome goes to [announce], as null or the reason for a failure. */
    suspend fun load(images: Images, wanted: Demand, announce: (String?) -> Unit) {
        if (wanted == met || (announced && painter == null)) return
        val result = images.load(source, wanted.box, wanted.scale)
        met = wanted
        result.onSuccess {
            painter = it
            if (natural == null) natural = it.intrinsicSize
        }
        if (!announced) announce(result.exceptionOrNull()?.message)
        announced = true
    }

    /** @param window in pixels; it stands in for a bound that is missing */
    fun policy(covers: Boolean, window: IntSize): MeasurePolicy = object : MeasurePolicy {
        override fun MeasureScope.measure(measurables: List<Measurable>, constraints: Constraints): MeasureResult {
            val size = sizeWithin(constraints)
            val settled = natural != null || (constraints.hasFixedWidth && constraints.hasFixedHeight)
            val longest = maxOf(window.width, window.height)
            val box = if (settled) size else constraints.constrain(IntSize(longest, longest))
            if (settled || longest > 0) want(box, if (settled && covers) Scale.FILL else Scale.FIT)
            return layout(size.width, size.height) {}
        }

        override fun IntrinsicMeasureScope.maxIntrinsicWidth(measurables: List<IntrinsicMeasurable>, height: Int) =
            sizeWithin(Constraints()).width

        override fun IntrinsicMeasureScope.maxIntrinsicHeight(measurables: List<IntrinsicMeasurable>, width: Int) =
            sizeWithin(Constraints(maxWidth = width.coerceAtMost(MAX_SIDE))).height
    }

    private fun want(box: IntSize, scale: Scale) {
        val old = Snapshot.withoutReadObservation { demand }
        fun IntSize.holds(other: IntSize) = width >= other.width && height >= other.height
        val enough = old != null && old.box.holds(box) && (old.scale == scale || scale == Scale.FIT)
        if (enough) return
        // A box that has grown once may be animating, so it gets room for more.
        val slack = if (old == null || old.box.holds(box)) 1f else 1.5f
        fun side(pixels: Int) = (pixels * slack).toInt().coerceIn(1, LARGEST_BITMAP)
        demand = Demand(IntSize(side(box.width), side(box.height)), scale)
    }

    /** Its own size, or that of a side that is fixed, in proportion as far as [constraints] allow. */
    private fun Density.sizeWithin(constraints: Constraints): IntSize {
        val own = natural ?: return IntSize(constraints.minWidth, constraints.minHeight)
        val factor = when {
            constraints.hasFixedWidth -> constraints.maxWidth / own.width
            constraints.hasFixedHeight -> constraints.maxHeight / own.height
            else -> minOf(density, constraints.maxWidth / own.width, constraints.maxHeight / own.height)
        }
        fun side(dp: Float) = (dp * factor).roundToInt().coerceAtMost(MAX_SIDE)
        return constraints.constrain(IntSize(side(own.width), side(own.height)))
    }

    private companion object {
        const val LARGE = 1e6f
        const val LARGEST_BITMAP = 4096
    }
}
