package dev.dunlin.compose.widgets

import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.layout.defaultMinSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.text.BasicSecureTextField
import androidx.compose.foundation.text.BasicTextField
import androidx.compose.foundation.text.input.KeyboardActionHandler
import androidx.compose.foundation.text.input.TextFieldLineLimits
import androidx.compose.material3.TextFieldDefaults
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.remember
import androidx.compose.ui.graphics.SolidColor
import androidx.compose.ui.semantics.error
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.sizing
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.text.EditedText
import dev.dunlin.compose.text.decoration
import dev.dunlin.compose.text.fieldFocus
import dev.dunlin.compose.text.keyboardOptions
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.FieldVariant
import dev.dunlin.generated.TextFieldEvents
import dev.dunlin.generated.TextFieldProps

@Composable
@NonRestartableComposable
internal fun TextFieldWidget(view: View, place: Place) {
    val props = TextFieldProps(view.props)
    val text = view.keep { EditedText(view.node, place.session) }
    val scheme = place.style.scheme
    val look = lookOf(view, place)
    val ink = if (props.variant == FieldVariant.Filled) scheme.onSurface else place.inkIn(view.props)
    val textStyle = place.style.text(props.size, if (props.disabled) ink.copy(alpha = DIMMED) else ink)
    val lines = if (props.multiline &&
        !props.secure
    ) {
        TextFieldLineLimits.MultiLine()
    } else {
        TextFieldLineLimits.SingleLine
    }
    val interactions = remember { MutableInteractionSource() }
    val decorator = decoration(props, text.state, lines, interactions, textStyle, look.shape)
    val problem = props.error?.takeIf { it.isNotEmpty() }
    val cursor = SolidColor(if (problem == null) scheme.primary else scheme.error)
    val submit = KeyboardActionHandler { moveOn ->
        place.session.send(view.node, TextFieldEvents.onSubmit, text.state.text.toString())
        moveOn()
    }

    // A frame rounds itself. Clipping to it would cut into the label and the error.
    val framed = props.variant != FieldVariant.Plain
    val unclipped = framed && look.corner != null && look.background.alpha == 0f && look.borderWidth == 0f
    var modifier = frame(view, place, if (unclipped) look.copy(corner = null) else look).sizing(Sizing.Limited)
    if (problem != null) modifier = modifier.semantics { error(problem) }
    if (props.variant == FieldVariant.Outlined && props.label != null) modifier = modifier.padding(top = 8.dp)
    if (framed) modifier = modifier.defaultMinSize(TextFieldDefaults.MinWidth, TextFieldDefaults.MinHeight)

    LaunchedEffect(text) { text.reportUndoing() }
    if (props.secure) {
        BasicSecureTextField(
            state = text.state,
            modifier = modifier.then(fieldFocus(view, place.renderer, text)),
            enabled = !props.disabled,
            inputTransformation = text,
            textStyle = textStyle,
            keyboardOptions = keyboardOptions(props),
            onKeyboardAction = submit,
            interactionSource = interactions,
            cursorBrush = cursor,
            decorator = decorator,
        )
    } else {
        BasicTextField(
            state = text.state,
            modifier = modifier.then(fieldFocus(view, place.renderer, text)),
            enabled = !props.disabled,
            inputTransformation = text,
            textStyle = textStyle,
            keyboardOptions = keyboardOptions(props),
            onKeyboardAction = submit,
            lineLimits = lines,
            interactionSource = interactions,
            cursorBrush = cursor,
            decorator = decorator,
        )
    }
}
