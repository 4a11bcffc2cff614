package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.shape.CornerSize
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.Alignment
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.input.Feedback
import dev.dunlin.compose.input.gestures
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.WrappingRow
import dev.dunlin.compose.layout.within
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Look
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.BoxAlign
import dev.dunlin.generated.BoxProps
import dev.dunlin.generated.CardProps
import dev.dunlin.generated.CardVariant
import dev.dunlin.generated.ColumnProps
import dev.dunlin.generated.PressableProps
import dev.dunlin.generated.RowProps

@Composable
@NonRestartableComposable
internal fun ColumnWidget(view: View, place: Place) {
    val props = ColumnProps(view.props)
    val modifier = frame(view, place, lookOf(view, place), gestures(view, place), fillsScreen(place))
    val flex = Flex(vertical = true, place.style.space(props.gap), props.align, props.justify)
    Layout({ Children(view, place.inside(view.props, Holder.Vertical)) }, modifier, flex)
}

@Composable
@NonRestartableComposable
internal fun RowWidget(view: View, place: Place) {
    val props = RowProps(view.props)
    val modifier = frame(view, place, lookOf(view, place), gestures(view, place))
    val flex = Flex(vertical = false, place.style.space(props.gap), props.align, props.justify)
    Layout({
        Children(view, place.inside(view.props, Holder.Horizontal))
    }, modifier, if (props.wrap) WrappingRow(flex) else flex)
}

@Composable
@NonRestartableComposable
internal fun BoxWidget(view: View, place: Place) {
    val alignment = when (BoxProps(view.props).align) {
        BoxAlign.TopStart -> Alignment.TopStart
        BoxAlign.Top -> Alignment.TopCenter
        BoxAlign.TopEnd -> Alignment.TopEnd
        BoxAlign.Start -> Alignment.CenterStart
        BoxAlign.Center -> Alignment.Center
        BoxAlign.End -> Alignment.CenterEnd
        BoxAlign.BottomStart -> Alignment.BottomStart
        BoxAlign.Bottom -> Alignment.BottomCenter
        BoxAlign.BottomEnd -> Alignment.BottomEnd
    }
    Box(frame(view, place, lookOf(view, place), gestures(view, place), fillsScreen(place)), alignment) {
        Children(view, place.inside(view.props, Holder.Layered))
    }
}

@Composable
@NonRestartableComposable
internal fun PressableWidget(view: View, place: Place) {
    val enabled = !PressableProps(view.props).disabled
    val look = lookOf(view, place, if (enabled) Look.Plain else Look(opacity = DIMMED))
    val modifier = frame(view, place, look, gestures(view, place, Feedback.Ripple, always = true, enabled))
    Layout({ Children(view, place.inside(view.props, Holder.Vertical)) }, modifier, Flex.Column)
}

@Composable
@NonRestartableComposable
internal fun CardWidget(view: View, place: Place) {
    val props = CardProps(view.props)
    val scheme = place.style.scheme
    val card = Look(
        background = when (props.variant) {
            CardVariant.Elevated -> scheme.surfaceContainerLow
            CardVariant.Filled -> scheme.surfaceContainerHigh
            CardVariant.Outlined -> scheme.surface
        },
        corner = CornerSize(12.dp),
        borderColor = scheme.outlineVariant,
        borderWidth = if (props.variant == CardVariant.Outlined) 1f else 0f,
        elevation = props.elevation.within(0f, 100f) ?: if (props.variant == CardVariant.Elevated) 2f else 0f,
    )
    val onCard = place.copy(ink = scheme.onSurface)
    val modifier = frame(view, place, lookOf(view, place, card), gestures(view, onCard, Feedback.Ripple))
    Layout({ Children(view, onCard.inside(view.props, Holder.Vertical)) }, modifier, Flex.Column)
}

private fun fillsScreen(place: Place) = if (place.holder == Holder.Whole) Sizing.Weighted else Sizing.Natural
