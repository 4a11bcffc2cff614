package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.selection.toggleable
import androidx.compose.foundation.text.BasicText
import androidx.compose.material3.Checkbox
import androidx.compose.material3.Switch
import androidx.compose.material3.minimumInteractiveComponentSize
import androidx.compose.material3.ripple
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.sizing
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.CheckboxEvents
import dev.dunlin.generated.CheckboxProps
import dev.dunlin.generated.TextToken
import dev.dunlin.generated.ToggleEvents
import dev.dunlin.generated.ToggleProps
import dev.dunlin.props.EditKey
import dev.dunlin.props.Measure
import dev.dunlin.session.Session
import dev.dunlin.tree.Node

/** The value of a Toggle or Checkbox as Compose observes it. */
private class OnOff(private val node: Node, private val key: EditKey<Boolean>) {
    private val control = node.control(key)
    var on by mutableStateOf(control.value == true)
        private set

    init {
        control.observe { on = control.value == true }
    }

    fun input(session: Session, enabled: Boolean, role: Role, ink: Color) = Modifier.toggleable(
        value = on,
        interactionSource = null,
        indication = ripple(color = ink),
        enabled = enabled,
        role = role,
        // Two taps within a frame must switch twice, so this does not go by the value that was composed.
        onValueChange = { session.edit(node, key, !on) },
    )
}

@Composable
@NonRestartableComposable
internal fun ToggleWidget(view: View, place: Place) {
    val props = ToggleProps(view.props)
    val state = view.keep { OnOff(view.node, ToggleEvents.onChange) }
    val label = props.label
    val input = state.input(place.session, !props.disabled, Role.Switch, place.inkIn(view.props))
    Row(rowFrame(view, place, input, label), Arrangement.SpaceBetween, Alignment.CenterVertically) {
        if (label !=
            null
        ) {
            Label(label, view, place, props.disabled, Modifier.weight(1f, fill = false).padding(end = 16.dp))
        }
        Switch(state.on, onCheckedChange = null, enabled = !props.disabled)
    }
}

@Composable
@NonRestartableComposable
internal fun CheckboxWidget(view: View, place: Place) {
    val props = CheckboxProps(view.props)
    val state = view.keep { OnOff(view.node, CheckboxEvents.onChange) }
    val label = props.label
    val input = state.input(place.session, !props.disabled, Role.Checkbox, place.inkIn(view.props))
    Row(rowFrame(view, place, input, label), verticalAlignment = Alignment.CenterVertically) {
        val box = if (label == null) Modifier.minimumInteractiveComponentSize() else Modifier
        Checkbox(state.on, onCheckedChange = null, box, enabled = !props.disabled)
        if (label != null) Label(label, view, place, props.disabled, Modifier.padding(start = 12.dp))
    }
}

@Composable
private fun rowFrame(view: View, place: Place, input: Modifier, label: String?): Modifier {
    val modifier = frame(view, place, lookOf(view, place), input, if (label == null) Sizing.Rigid else Sizing.Natural)
    return modifier.sizing(Sizing.Limited).heightIn(min = 48.dp)
}

@Composable
@NonRestartableComposable
private fun Label(text: String, view: View, place: Place, disabled: Boolean, modifier: Modifier) {
    val ink = place.inkIn(view.props)
    BasicText(
        text,
        modifier,
        place.style.text(Measure.Token(TextToken.Base), if (disabled) ink.copy(alpha = DIMMED) else ink),
    )
}
