package dev.dunlin.compose.list

import androidx.compose.runtime.snapshots.Snapshot
import androidx.compose.ui.layout.IntrinsicMeasurable
import androidx.compose.ui.layout.IntrinsicMeasureScope
import androidx.compose.ui.layout.LayoutModifier
import androidx.compose.ui.layout.Measurable
import androidx.compose.ui.layout.MeasureResult
import androidx.compose.ui.layout.MeasureScope
import androidx.compose.ui.unit.Constraints
import dev.dunlin.compose.layout.GREEDY
import dev.dunlin.compose.layout.MAX_SIDE
import dev.dunlin.compose.node.Renderer
import dev.dunlin.generated.CommonProps
import dev.dunlin.tree.Node

/** Gives a lazy layout the bounds and intrinsic sizes without which it throws, and tells [tracker] of each layout. */
internal data class ListBounds(
    private val node: Node,
    private val renderer: Renderer,
    private val tracker: ListTracker,
    private val window: ListWindow,
    private val lanes: Lanes,
) : LayoutModifier {
    override fun MeasureScope.measure(measurable: Measurable, constraints: Constraints): MeasureResult {
        val needsHeight = lanes.vertical || lanes.columns > 1
        val width = if (constraints.hasBoundedWidth) {
            constraints.maxWidth
        } else {
            standIn(
                "width",
                renderer.window.width,
                constraints.minWidth,
            )
        }
        val height = if (constraints.hasBoundedHeight ||
            !needsHeight
        ) {
            constraints.maxHeight
        } else {
            standIn("height", renderer.window.height, constraints.minHeight)
        }
        val padding = with(lanes.padding) {
            if (lanes.vertical) {
                calculateTopPadding() + calculateBottomPadding()
            } else {
                calculateLeftPadding(layoutDirection) +
                    calculateRightPadding(layoutDirection)
            }
        }
        tracker.length = ((if (lanes.vertical) height else width) - padding.roundToPx()).coerceAtLeast(0)
        val placeable = measurable.measure(Constraints(width, width, constraints.minHeight, height))
        Snapshot.withoutReadObservation {
            tracker.measured(
                window,
                placeable.height -
                    (lanes.padding.calculateTopPadding() + lanes.padding.calculateBottomPadding()).roundToPx(),
            )
        }
        return layout(placeable.width, placeable.height) { placeable.place(0, 0) }
    }

    private fun standIn(side: String, windowSide: Int, least: Int): Int {
        val name = CommonProps(node.props).id?.let { "The List \"$it\"" } ?: "A List"
        renderer.session.warn(
            "$name has no limit to its $side, as inside a Scroll, so it takes the window's. " +
                "Give it a $side, or move what surrounds it into its header and footer.",
        )
        return windowSide.coerceAtMost(MAX_SIDE).coerceAtLeast(least)
    }

    override fun IntrinsicMeasureScope.maxIntrinsicWidth(measurable: IntrinsicMeasurable, height: Int) = GREEDY

    override fun IntrinsicMeasureScope.minIntrinsicWidth(measurable: IntrinsicMeasurable, height: Int) = 0

    override fun IntrinsicMeasureScope.maxIntrinsicHeight(measurable: IntrinsicMeasurable, width: Int) =
        if (lanes.vertical || lanes.columns > 1 || tracker.breadth == 0) renderer.window.height else tracker.breadth

    override fun IntrinsicMeasureScope.minIntrinsicHeight(measurable: IntrinsicMeasurable, width: Int) = 0
}
