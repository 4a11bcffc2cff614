package dev.dunlin.compose.layout

import androidx.compose.ui.layout.IntrinsicMeasurable
import androidx.compose.ui.layout.IntrinsicMeasureScope
import androidx.compose.ui.layout.Measurable
import androidx.compose.ui.layout.MeasurePolicy
import androidx.compose.ui.layout.MeasureResult
import androidx.compose.ui.layout.MeasureScope
import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.Density
import androidx.compose.ui.unit.constrainHeight
import androidx.compose.ui.unit.dp
import dev.dunlin.generated.Justify

/** Breaks children into lines by their natural widths, and lays each line out as [row], with its gap between lines. */
internal data class WrappingRow(val row: Flex) : MeasurePolicy {
    override fun MeasureScope.measure(measurables: List<Measurable>, constraints: Constraints): MeasureResult {
        val lines = lines(measurables, constraints.maxWidth)
        val minWidth = if (lines.size > 1) constraints.maxWidth else constraints.minWidth
        val results = lines.map { with(row) { line(it, Constraints(minWidth, constraints.maxWidth)) } }
        val tops = Justify.Start.starts(IntArray(results.size) { results[it].height }, row.gap.dp.roundToPx(), 0)
        val bottom =
            results.lastOrNull()?.let { (tops.last().toLong() + it.height).coerceAtMost(MAX_CONTENT.toLong()) } ?: 0
        return layout(results.maxOfOrNull { it.width } ?: minWidth, constraints.constrainHeight(bottom.toInt())) {
            results.forEachIndexed { index, result -> result.place(this, tops[index]) }
        }
    }

    private fun <T : IntrinsicMeasurable> Density.lines(children: List<T>, width: Int): List<List<T>> {
        val gap = row.gap.dp.roundToPx()
        val lines = ArrayList<ArrayList<T>>()
        var used = 0L
        for (child in children) {
            val own = child.maxIntrinsicWidth(Constraints.Infinity)
            if (lines.isEmpty() || used + own > width) {
                lines += ArrayList<T>()
                used = 0
            }
            lines.last() += child
            used += own + gap
        }
        return lines
    }

    override fun IntrinsicMeasureScope.maxIntrinsicWidth(measurables: List<IntrinsicMeasurable>, height: Int) =
        with(row) {
            maxIntrinsicWidth(measurables, height)
        }

    override fun IntrinsicMeasureScope.maxIntrinsicHeight(measurables: List<IntrinsicMeasurable>, width: Int): Int {
        val gap = row.gap.dp.roundToPx()
        val total = lines(measurables, width).sumOf { with(row) { maxIntrinsicHeight(it, width) }.toLong() + gap }
        return (total - gap).coerceIn(0, MAX_SIDE.toLong()).toInt()
    }

    override fun IntrinsicMeasureScope.minIntrinsicWidth(measurables: List<IntrinsicMeasurable>, height: Int) =
        maxIntrinsicWidth(measurables, height)

    override fun IntrinsicMeasureScope.minIntrinsicHeight(measurables: List<IntrinsicMeasurable>, width: Int) =
        maxIntrinsicHeight(measurables, width)
}
