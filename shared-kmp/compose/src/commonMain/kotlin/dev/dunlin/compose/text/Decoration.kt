package dev.dunlin.compose.text

import androidx.compose.foundation.background
import androidx.compose.foundation.border
import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.shape.RoundedCornerShape
import androidx.compose.foundation.text.input.TextFieldDecorator
import androidx.compose.foundation.text.input.TextFieldLineLimits
import androidx.compose.foundation.text.input.TextFieldState
import androidx.compose.material3.Icon
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.OutlinedTextFieldDefaults
import androidx.compose.material3.Text
import androidx.compose.material3.TextFieldDefaults
import androidx.compose.material3.TextFieldLabelScope
import androidx.compose.runtime.Composable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Shape
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.style.TextOverflow
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.FieldVariant
import dev.dunlin.generated.TextFieldProps

/** What surrounds a field's text: its frame, label, placeholder, icon and error. */
@Composable
internal fun decoration(
    props: TextFieldProps,
    state: TextFieldState,
    lines: TextFieldLineLimits,
    interactions: MutableInteractionSource,
    textStyle: TextStyle,
    shape: Shape?,
): TextFieldDecorator {
    if (props.variant == FieldVariant.Plain) return TextFieldDecorator { Plain(props, state, textStyle, it) }
    val enabled = !props.disabled
    val wrong = !props.error.isNullOrEmpty()
    val label: (@Composable TextFieldLabelScope.() -> Unit)? = props.label?.let { { Text(it) } }
    val placeholder: (@Composable () -> Unit)? = props.placeholder?.let { { Placeholder(it, props, textStyle) } }
    val icon: (@Composable () -> Unit)? = props.icon?.let { { Icon(materialIcon(it), null) } }
    val message: (@Composable () -> Unit)? = props.error?.takeIf { wrong }?.let { { Text(it) } }
    if (props.variant == FieldVariant.Outlined) {
        return OutlinedTextFieldDefaults.decorator(
            state = state,
            enabled = enabled,
            lineLimits = lines,
            outputTransformation = null,
            interactionSource = interactions,
            label = label,
            placeholder = placeholder,
            leadingIcon = icon,
            supportingText = message,
            isError = wrong,
            container = {
                OutlinedTextFieldDefaults.Container(
                    enabled,
                    wrong,
                    interactions,
                    shape =
                    shape ?: RoundedCornerShape(12.dp),
                )
            },
        )
    }
    return TextFieldDefaults.decorator(
        state = state,
        enabled = enabled,
        lineLimits = lines,
        outputTransformation = null,
        interactionSource = interactions,
        label = label,
        placeholder = placeholder,
        leadingIcon = icon,
        supportingText = message,
        isError = wrong,
        container = {
            val scheme = MaterialTheme.colorScheme
            val rounded = shape ?: RoundedCornerShape(if (label == null && !props.multiline) 28.dp else 16.dp)
            val fill = Modifier.background(scheme.surfaceContainerHigh, rounded)
            Box(if (wrong) fill.border(1.dp, scheme.error, rounded) else fill)
        },
    )
}

@Composable
private fun Plain(props: TextFieldProps, state: TextFieldState, textStyle: TextStyle, text: @Composable () -> Unit) {
    val scheme = MaterialTheme.colorScheme
    val small = MaterialTheme.typography.bodySmall
    Column {
        props.label?.let { Text(it, color = scheme.onSurfaceVariant, style = small) }
        Row(verticalAlignment = if (props.multiline) Alignment.Top else Alignment.CenterVertically) {
            props.icon?.let { Icon(materialIcon(it), null, Modifier.padding(end = 12.dp), scheme.onSurfaceVariant) }
            Box {
                if (state.text.isEmpty()) props.placeholder?.let { Placeholder(it, props, textStyle) }
                text()
            }
        }
        props.error?.takeIf { it.isNotEmpty() }?.let { Text(it, color = scheme.error, style = small) }
    }
}

@Composable
private fun Placeholder(text: String, props: TextFieldProps, textStyle: TextStyle) {
    val color = MaterialTheme.colorScheme.onSurfaceVariant.copy(alpha = if (props.disabled) DIMMED else 0.8f)
    Text(
        text,
        color = color,
        style = textStyle,
        maxLines = if (props.multiline) Int.MAX_VALUE else 1,
        overflow = TextOverflow.Ellipsis,
    )
}
