package dev.dunlin.desktop.serve

import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.state.ToggleableState
import dev.dunlin.compose.Inspector
import dev.dunlin.generated.CheckboxEvents
import dev.dunlin.generated.TextFieldEvents
import dev.dunlin.generated.ToggleEvents
import dev.dunlin.generated.Widget
import dev.dunlin.props.EditKey
import dev.dunlin.tree.Node

internal val Node.editKey: EditKey<*>?
    get() = when (widget) {
        Widget.TextField -> TextFieldEvents.onChange
        Widget.Toggle -> ToggleEvents.onChange
        Widget.Checkbox -> CheckboxEvents.onChange
        else -> null
    }

/** Pairs of a control's id and what it shows, or would show if it were in view. */
internal fun controlValues(drawing: Drawing): List<List<Any?>> {
    val drawnById by lazy { drawing.all.associateBy { it[Inspector.NodeId] } }
    return drawing.nodes.mapNotNull { (id, node) ->
        val key = node.editKey ?: return@mapNotNull null
        val drawn = drawnById[id] ?: return@mapNotNull listOf(id, node.control(key).value)
        listOf(id, drawn.typedText ?: drawn[SemanticsProperties.ToggleableState]?.let { it == ToggleableState.On })
    }
}
