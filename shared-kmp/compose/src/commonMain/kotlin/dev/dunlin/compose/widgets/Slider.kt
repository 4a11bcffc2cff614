package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Spacer
import androidx.compose.material3.Slider
import androidx.compose.material3.SliderColors
import androidx.compose.material3.SliderDefaults
import androidx.compose.material3.rememberSliderState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.SideEffect
import androidx.compose.runtime.key
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.layout.spanning
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.controlled
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.SliderEvents
import dev.dunlin.generated.SliderProps
import kotlin.math.abs
import kotlin.math.ceil
import kotlin.math.floor
import kotlin.math.log10
import kotlin.math.pow

private const val MOST_TICKS = 20
private const val MOST_STEPS = 100

@Composable
@NonRestartableComposable
internal fun SliderWidget(view: View, place: Place) {
    val props = SliderProps(view.props)
    val value = view.controlled(SliderEvents.onChange)
    val stops = Stops(props.min, props.max, props.step)
    val position = stops.positionOf(value.value ?: props.min).toFloat()
    val steps = if (stops.last <= MOST_STEPS) stops.last.toInt() - 1 else 0
    val state = key(steps) { rememberSliderState(position, steps) }
    SideEffect { state.value = position }
    val name = CommonProps(view.props).run { accessibilityLabel ?: id }
    val colors = SliderDefaults.colors()
    Box(frame(view, place, lookOf(view, place)).spanning(200.dp), Alignment.Center) {
        // Material reports bounds for the slider that are wider than it is.
        Spacer(place.renderer.part(view, "track").matchParentSize())
        Slider(
            state = state,
            onValueChange = { moved ->
                val next = stops.valueAt(moved.toDouble())
                if (next != (value.value ?: props.min)) value.edit(place.session, next)
            },
            modifier = Modifier.semantics { if (name != null) contentDescription = name },
            enabled = !props.disabled,
            colors = if (stops.last <= MOST_TICKS) colors else colors.withoutTicks(),
        )
    }
}

private fun SliderColors.withoutTicks() = copy(
    activeTickColor = Color.Transparent,
    inactiveTickColor = Color.Transparent,
    disabledActiveTickColor = Color.Transparent,
    disabledInactiveTickColor = Color.Transparent,
)

/** The values that a slider stops at, by the Controls section of docs/protocol.md. Positions go from 0 to 1. */
private class Stops(private val min: Double, max: Double, step: Double?) {
    private val max = maxOf(min, max)
    private val range = this.max - min
    private val step = step?.takeIf { it > 0 } ?: if (range > 0) 10.0.pow(floor(log10(range) + SLACK) - 3) else 1.0

    /** The index of the stop at [max]. */
    val last = ceil(range / this.step - SLACK).takeIf { it >= 1 } ?: 1.0

    fun positionOf(value: Double) = if (value >= max) 1.0 else ((value - min) / step / last).coerceIn(0.0, 1.0)

    fun valueAt(position: Double): Double {
        val index = floor(position * last + 0.5)
        val value = if (index >= last) return max else min + index * step
        // Three steps of 0.1 must give 0.3.
        return if (abs(value) < 1e6) floor(value * 1e9 + 0.5) / 1e9 else value
    }

    private companion object {
        const val SLACK = 1e-9
    }
}
