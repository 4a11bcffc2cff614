package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.selection.selectable
import androidx.compose.foundation.selection.toggleable
import androidx.compose.foundation.text.BasicText
import androidx.compose.material3.Checkbox
import androidx.compose.material3.RadioButton
import androidx.compose.material3.Switch
import androidx.compose.material3.minimumInteractiveComponentSize
import androidx.compose.material3.ripple
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.sizing
import dev.dunlin.compose.node.Controlled
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.controlled
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.CheckboxEvents
import dev.dunlin.generated.CheckboxProps
import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.RadioEvents
import dev.dunlin.generated.RadioProps
import dev.dunlin.generated.SwitchEvents
import dev.dunlin.generated.SwitchProps
import dev.dunlin.generated.TextToken
import dev.dunlin.generated.ToggleEvents
import dev.dunlin.generated.ToggleProps
import dev.dunlin.generated.Widget
import dev.dunlin.props.Measure
import dev.dunlin.session.Session
import dev.dunlin.tree.Node
import dev.dunlin.tree.screen

@Composable
@NonRestartableComposable
internal fun ToggleWidget(view: View, place: Place) {
    val props = ToggleProps(view.props)
    SwitchRow(view, place, view.controlled(ToggleEvents.onChange), props.label, props.disabled)
}

@Composable
@NonRestartableComposable
internal fun SwitchWidget(view: View, place: Place) {
    val props = SwitchProps(view.props)
    SwitchRow(view, place, view.controlled(SwitchEvents.onToggle), props.label, props.disabled)
}

@Composable
@NonRestartableComposable
private fun SwitchRow(view: View, place: Place, state: Controlled<Boolean>, label: String?, disabled: Boolean) {
    val input = toggling(view, place, state, !disabled, Role.Switch)
    Row(rowFrame(view, place, input, label), Arrangement.SpaceBetween, Alignment.CenterVertically) {
        if (label != null) Label(label, view, place, disabled, Modifier.weight(1f, fill = false).padding(end = 16.dp))
        Switch(state.value == true, onCheckedChange = null, enabled = !disabled)
    }
}

@Composable
@NonRestartableComposable
internal fun CheckboxWidget(view: View, place: Place) {
    val props = CheckboxProps(view.props)
    val state = view.controlled(CheckboxEvents.onChange)
    val label = props.label
    val input = toggling(view, place, state, !props.disabled, Role.Checkbox)
    Row(rowFrame(view, place, input, label), verticalAlignment = Alignment.CenterVertically) {
        val box = if (label == null) Modifier.minimumInteractiveComponentSize() else Modifier
        Checkbox(state.value == true, onCheckedChange = null, box, enabled = !props.disabled)
        if (label != null) Label(label, view, place, props.disabled, Modifier.padding(start = 12.dp))
    }
}

@Composable
@NonRestartableComposable
internal fun RadioWidget(view: View, place: Place) {
    val props = RadioProps(view.props)
    val chosen = view.controlled(RadioEvents.onMark).value == true
    val label = props.label
    val input = Modifier.selectable(
        selected = chosen,
        interactionSource = null,
        indication = ripple(color = place.inkIn(view.props)),
        enabled = !props.disabled,
        role = Role.RadioButton,
        onClick = { choose(view.node, place.session) },
    )
    Row(rowFrame(view, place, input, label), verticalAlignment = Alignment.CenterVertically) {
        val ring = if (label == null) Modifier.minimumInteractiveComponentSize() else Modifier
        RadioButton(chosen, onClick = null, ring, enabled = !props.disabled)
        if (label != null) Label(label, view, place, props.disabled, Modifier.padding(start = 12.dp))
    }
}

/** `onSelect` goes first, so that the answers to the edits already have the app's new choice. */
private fun choose(radio: Node, session: Session) {
    val props = RadioProps(radio.props)
    fun Node.isChosen() = control(RadioEvents.onMark).value == true
    fun clearGroup(node: Node) {
        if (node.widget == Widget.Radio && RadioProps(node.props).group == props.group && node.isChosen()) {
            session.edit(node, RadioEvents.onMark, false)
        }
        node.children.forEach(::clearGroup)
    }
    if (radio.isChosen()) return
    session.send(radio, RadioEvents.onSelect, CommonProps(radio.props).id ?: props.label.orEmpty())
    if (props.group != null) radio.screen?.let(::clearGroup)
    session.edit(radio, RadioEvents.onMark, true)
}

private fun toggling(view: View, place: Place, state: Controlled<Boolean>, enabled: Boolean, role: Role) =
    Modifier.toggleable(
        value = state.value == true,
        interactionSource = null,
        indication = ripple(color = place.inkIn(view.props)),
        enabled = enabled,
        role = role,
        // Two taps within a frame must switch twice, so this does not go by the value that was composed.
        onValueChange = { state.edit(place.session, state.value != true) },
    )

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
