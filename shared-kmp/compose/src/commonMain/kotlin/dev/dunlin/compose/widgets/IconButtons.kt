package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.defaultMinSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.material3.FloatingActionButtonDefaults
import androidx.compose.material3.Icon
import androidx.compose.material3.IconButton
import androidx.compose.material3.IconButtonDefaults
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.minimumInteractiveComponentSize
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.role
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.input.tap
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.asSpace
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.node.spoken
import dev.dunlin.compose.node.unlessLabelled
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.FabProps
import dev.dunlin.generated.IconButtonProps

@Composable
@NonRestartableComposable
internal fun IconButtonWidget(view: View, place: Place) {
    val props = IconButtonProps(view.props)
    val size = iconSize(props.size)
    val icon = props.icon ?: props.name
    val ink = props.color?.let(place.style::color) ?: place.inkIn(view.props)
    IconButton(
        onClick = { place.session.tap(view.node) },
        modifier = frame(view, place, lookOf(view, place), natural = Sizing.Rigid)
            .minimumInteractiveComponentSize()
            .size(size + 16.dp),
        enabled = !props.disabled,
        colors = IconButtonDefaults.iconButtonColors(
            contentColor = ink,
            disabledContentColor = ink.copy(alpha = DIMMED),
        ),
    ) {
        if (icon != null) Icon(materialIcon(icon), view.unlessLabelled(icon.spoken), Modifier.size(size))
    }
}

/** Material's own has no disabled state, so this is the surface that it is made of. */
@Composable
@NonRestartableComposable
internal fun FabWidget(view: View, place: Place) {
    val props = FabProps(view.props)
    val scheme = place.style.scheme
    val look = lookOf(view, place)
    val icon = props.icon ?: props.name
    val text = props.text?.takeIf { it.isNotEmpty() }
    val color = props.color
    val (fill, ink) = when {
        props.disabled -> scheme.surfaceContainerHighest to scheme.onSurface.copy(alpha = DIMMED)
        color != null -> place.style.color(color) to place.style.inkOn(color, Color.White)
        else -> scheme.primaryContainer to scheme.onPrimaryContainer
    }
    // Clipping to its corners would cut off its shadow.
    val outer = if (look.corner != null && look.background.alpha == 0f) look.copy(corner = null) else look
    val floating = if (place.holder == Holder.Layered) belowSnackbar(view, place) else Modifier
    Surface(
        onClick = { place.session.tap(view.node) },
        modifier = frame(view, place, outer, natural = Sizing.Rigid).then(floating).semantics { role = Role.Button },
        enabled = !props.disabled,
        shape = look.shape ?: FloatingActionButtonDefaults.shape,
        color = fill,
        contentColor = ink,
        shadowElevation = if (props.disabled) 0.dp else 6.dp,
    ) {
        Row(
            Modifier.defaultMinSize(56.dp, 56.dp).padding(16.dp, 16.dp, if (text == null) 16.dp else 20.dp, 16.dp),
            Arrangement.spacedBy(12.dp, Alignment.CenterHorizontally),
            Alignment.CenterVertically,
        ) {
            if (icon != null) {
                val name = view.unlessLabelled(icon.spoken.takeIf { text == null })
                Icon(materialIcon(icon), name, Modifier.size(iconSize(props.size)))
            }
            if (text != null) Line(text, style = MaterialTheme.typography.labelLarge)
        }
    }
}

private fun iconSize(size: Double): Dp = (size.asSpace() ?: 0f).dp
