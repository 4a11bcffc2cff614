package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Box
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.PlainTooltip
import androidx.compose.material3.Text
import androidx.compose.material3.TooltipAnchorPosition
import androidx.compose.material3.TooltipBox
import androidx.compose.material3.TooltipDefaults
import androidx.compose.material3.rememberTooltipState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.layout.Layout
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.TooltipPosition
import dev.dunlin.generated.TooltipProps

@OptIn(ExperimentalMaterial3Api::class)
@Composable
@NonRestartableComposable
internal fun TooltipWidget(view: View, place: Place) {
    val props = TooltipProps(view.props)
    val text = props.text.orEmpty()
    val side = when (props.position) {
        TooltipPosition.Top -> TooltipAnchorPosition.Above
        TooltipPosition.Bottom -> TooltipAnchorPosition.Below
        TooltipPosition.Start -> TooltipAnchorPosition.Start
        TooltipPosition.End -> TooltipAnchorPosition.End
    }
    Box(frame(view, place, lookOf(view, place), natural = Sizing.Rigid)) {
        TooltipBox(
            positionProvider = TooltipDefaults.rememberTooltipPositionProvider(side),
            tooltip = { PlainTooltip(place.renderer.chrome("tooltip")) { Text(text) } },
            state = rememberTooltipState(),
            enableUserInput = text.isNotEmpty(),
        ) {
            Layout({ Children(view, place.inside(view.props, Holder.Vertical)) }, measurePolicy = Flex.Column)
        }
    }
}
