package dev.dunlin.compose.widgets

import androidx.compose.foundation.background
import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.defaultMinSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.shape.CircleShape
import androidx.compose.foundation.text.BasicTextField
import androidx.compose.foundation.text.KeyboardOptions
import androidx.compose.foundation.text.input.TextFieldLineLimits
import androidx.compose.foundation.text.input.clearText
import androidx.compose.material3.Icon
import androidx.compose.material3.IconButton
import androidx.compose.material3.TextFieldDefaults
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.SolidColor
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.text.input.ImeAction
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.sizing
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.node.unlessLabelled
import dev.dunlin.compose.text.EditedText
import dev.dunlin.compose.text.fieldFocus
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.IconName
import dev.dunlin.generated.SearchBarEvents
import dev.dunlin.generated.SearchBarProps
import dev.dunlin.generated.TextToken
import dev.dunlin.props.Measure

@Composable
@NonRestartableComposable
internal fun SearchBarWidget(view: View, place: Place) {
    val props = SearchBarProps(view.props)
    val text = view.keep { EditedText(view.node, place.session, SearchBarEvents.onChange) }
    val scheme = place.style.scheme
    val look = lookOf(view, place)
    val enabled = !props.disabled
    val interactions = remember { MutableInteractionSource() }
    val ink = if (enabled) scheme.onSurface else scheme.onSurface.copy(alpha = DIMMED)
    val name = view.unlessLabelled(props.placeholder ?: "Search")
    LaunchedEffect(text) { text.reportUndoing() }
    BasicTextField(
        state = text.state,
        modifier = frame(view, place, look)
            .sizing(Sizing.Limited)
            .defaultMinSize(TextFieldDefaults.MinWidth, TextFieldDefaults.MinHeight)
            .semantics { if (name != null) contentDescription = name }
            .then(fieldFocus(view, place.renderer, text)),
        enabled = enabled,
        inputTransformation = text,
        textStyle = place.style.text(Measure.Token(TextToken.Base), ink),
        keyboardOptions = KeyboardOptions(imeAction = ImeAction.Search),
        onKeyboardAction = { place.session.send(view.node, SearchBarEvents.onSubmit, text.state.text.toString()) },
        lineLimits = TextFieldLineLimits.SingleLine,
        interactionSource = interactions,
        cursorBrush = SolidColor(scheme.primary),
        decorator = TextFieldDefaults.decorator(
            state = text.state,
            enabled = enabled,
            lineLimits = TextFieldLineLimits.SingleLine,
            outputTransformation = null,
            interactionSource = interactions,
            placeholder = props.placeholder?.let { { Line(it) } },
            leadingIcon = { Icon(materialIcon(IconName.Search), null, Modifier.padding(start = 4.dp)) },
            trailingIcon = {
                if (enabled && text.state.text.isNotEmpty()) {
                    IconButton({ text.state.clearText() }, place.renderer.part(view, "clear")) {
                        Icon(materialIcon(IconName.Close), "Clear")
                    }
                }
            },
            container = { Box(Modifier.background(scheme.surfaceContainerHigh, look.shape ?: CircleShape)) },
        ),
    )
}
