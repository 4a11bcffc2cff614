package dev.dunlin.compose.widgets

import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.DatePicker
import androidx.compose.material3.DatePickerDialog
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.TextButton
import androidx.compose.material3.TimeInput
import androidx.compose.material3.TimePicker
import androidx.compose.material3.TimePickerDialog
import androidx.compose.material3.TimePickerDialogDefaults
import androidx.compose.material3.TimePickerDisplayMode
import androidx.compose.material3.rememberDatePickerState
import androidx.compose.material3.rememberTimePickerState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.unit.Density
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.DatePickerEvents
import dev.dunlin.generated.DatePickerProps
import dev.dunlin.generated.TimePickerEvents
import dev.dunlin.generated.TimePickerProps
import kotlin.time.Instant

@OptIn(ExperimentalMaterial3Api::class)
@Composable
internal fun DatePickerOverlay(view: View, place: Place) {
    val props = DatePickerProps(view.props)
    val state = key(props.value) {
        // Material counts days in UTC, so the device's zone never comes into it.
        val day = Instant.parseOrNull("${props.value}T00:00:00Z")
        val year = day?.let { props.value?.take(4)?.toIntOrNull() }
        rememberDatePickerState(
            initialSelectedDateMillis = day?.toEpochMilliseconds().takeIf { year != null },
            yearRange = minOf(year ?: FIRST_YEAR, FIRST_YEAR)..maxOf(year ?: LAST_YEAR, LAST_YEAR),
        )
    }
    val confirm = {
        val day = state.selectedDateMillis?.let { Instant.fromEpochMilliseconds(it).toString().substringBefore('T') }
        if (day != null) place.session.send(view.node, DatePickerEvents.onSelect, day)
    }
    DatePickerDialog(
        onDismissRequest = { place.session.dismiss(view.node) },
        confirmButton = { Confirm(view, place, props.confirmLabel, state.selectedDateMillis != null, confirm) },
        modifier = place.renderer.chrome("overlay").then(frame(view, place, lookOf(view, place))),
        dismissButton = { Cancel(view, place, props.cancelLabel) },
    ) {
        FixedGrid { DatePicker(state, Modifier.verticalScroll(rememberScrollState())) }
    }
}

@Composable
internal fun TimePickerOverlay(view: View, place: Place) {
    val props = TimePickerProps(view.props)
    val state = key(props.value) {
        val time = props.value?.let(TimeOfDay::matchEntire)?.groupValues
        rememberTimePickerState(time?.get(1)?.toInt() ?: 12, time?.get(2)?.toInt() ?: 0)
    }
    var typing by remember { mutableStateOf(false) }
    val confirm = {
        val time = listOf(state.hour, state.minute).joinToString(":") { "$it".padStart(2, '0') }
        place.session.send(view.node, TimePickerEvents.onSelect, time)
    }
    val mode = if (typing) TimePickerDisplayMode.Input else TimePickerDisplayMode.Picker
    TimePickerDialog(
        onDismissRequest = { place.session.dismiss(view.node) },
        confirmButton = { Confirm(view, place, props.confirmLabel, enabled = true, confirm) },
        title = { TimePickerDialogDefaults.Title(mode) },
        modifier = place.renderer.chrome("overlay").then(frame(view, place, lookOf(view, place))),
        modeToggleButton = {
            TimePickerDialogDefaults.DisplayModeToggle({ typing = !typing }, mode, place.renderer.part(view, "mode"))
        },
        dismissButton = { Cancel(view, place, props.cancelLabel) },
    ) {
        FixedGrid { if (typing) TimeInput(state) else TimePicker(state) }
    }
}

/** A calendar's cells and a clock's dial have sizes in dp, which larger text would burst. */
@Composable
private fun FixedGrid(content: @Composable () -> Unit) {
    val density = LocalDensity.current
    val capped = Density(density.density, density.fontScale.coerceAtMost(1.15f))
    CompositionLocalProvider(LocalDensity provides capped, content)
}

@Composable
private fun Confirm(view: View, place: Place, label: String, enabled: Boolean, confirm: () -> Unit) {
    TextButton(confirm, place.renderer.part(view, "confirm"), enabled) { Line(label) }
}

@Composable
private fun Cancel(view: View, place: Place, label: String) {
    TextButton({ place.session.dismiss(view.node) }, place.renderer.part(view, "cancel")) { Line(label) }
}

private val TimeOfDay = Regex("([01][0-9]|2[0-3]):([0-5][0-9])")
private const val FIRST_YEAR = 1900
private const val LAST_YEAR = 2100
