package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.size
import androidx.compose.material3.AssistChip
import androidx.compose.material3.AssistChipDefaults
import androidx.compose.material3.FilterChip
import androidx.compose.material3.Icon
import androidx.compose.material3.InputChip
import androidx.compose.material3.SuggestionChip
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.Modifier
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.input.tap
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.sizing
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.ChipProps
import dev.dunlin.generated.ChipVariant
import dev.dunlin.generated.IconName

@Composable
@NonRestartableComposable
internal fun ChipWidget(view: View, place: Place) {
    val props = ChipProps(view.props)
    val look = lookOf(view, place)
    val modifier = frame(view, place, look, natural = Sizing.Rigid).sizing(Sizing.Limited)
    val shape = look.shape ?: AssistChipDefaults.shape
    val tap = { place.session.tap(view.node) }
    val label: @Composable () -> Unit = { Line(props.label.orEmpty()) }
    val enabled = !props.disabled
    val ticked = props.selected && props.variant == ChipVariant.Filter
    val icon = chipIcon(if (ticked) IconName.Check else props.icon)
    when {
        props.variant == ChipVariant.Input -> InputChip(
            selected = props.selected,
            onClick = tap,
            label = label,
            modifier = modifier,
            enabled = enabled,
            leadingIcon = icon,
            trailingIcon = chipIcon(IconName.Close),
            shape = shape,
        )

        // Material's other two kinds cannot be selected.
        props.variant == ChipVariant.Filter || props.selected ->
            FilterChip(props.selected, tap, label, modifier, enabled, icon, shape = shape)

        props.variant == ChipVariant.Assist -> AssistChip(tap, label, modifier, enabled, icon, shape = shape)

        else -> SuggestionChip(tap, label, modifier, enabled, icon, shape = shape)
    }
}

private fun chipIcon(icon: IconName?): (@Composable () -> Unit)? =
    icon?.let { { Icon(materialIcon(it), null, Modifier.size(AssistChipDefaults.IconSize)) } }
