package dev.dunlin.desktop.serve

import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.state.ToggleableState
import dev.dunlin.compose.Inspector
import dev.dunlin.generated.CheckboxEvents
import dev.dunlin.generated.NavBarEvents
import dev.dunlin.generated.NavDrawerEvents
import dev.dunlin.generated.NavRailEvents
import dev.dunlin.generated.RadioEvents
import dev.dunlin.generated.SearchBarEvents
import dev.dunlin.generated.SegmentedButtonEvents
import dev.dunlin.generated.SliderEvents
import dev.dunlin.generated.SwitchEvents
import dev.dunlin.generated.TabBarEvents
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
        Widget.Switch -> SwitchEvents.onToggle
        Widget.Radio -> RadioEvents.onMark
        Widget.SearchBar -> SearchBarEvents.onChange
        Widget.Slider -> SliderEvents.onChange
        Widget.SegmentedButton -> SegmentedButtonEvents.onSelect
        Widget.TabBar -> TabBarEvents.onSelect
        Widget.NavBar -> NavBarEvents.onSelect
        Widget.NavRail -> NavRailEvents.onSelect
        Widget.NavDrawer -> NavDrawerEvents.onSelect
        else -> null
    }

/** Pairs of a control's id and what it shows, or would show if it were in view. */
internal fun controlValues(drawing: Drawing): List<List<Any?>> {
    val drawnById by lazy { drawing.all.associateBy { it[Inspector.NodeId] } }
    return drawing.nodes.mapNotNull { (id, node) ->
        val key = node.editKey ?: return@mapNotNull null
        val drawn = drawnById[id] ?: return@mapNotNull listOf(id, node.control(key).value)
        listOf(id, shownBy(drawn, node) ?: node.control(key).value)
    }
}

private fun shownBy(drawn: SemanticsNode, node: Node): Any? = when (node.widget) {
    Widget.Radio -> drawn[SemanticsProperties.Selected]

    Widget.SegmentedButton, Widget.TabBar, Widget.NavBar, Widget.NavRail, Widget.NavDrawer -> {
        val chosen = drawn.withDescendants().find { it[SemanticsProperties.Selected] == true }
        chosen?.get(Inspector.Chrome)?.substringAfter(":item:")
    }

    else -> drawn.typedText ?: drawn[SemanticsProperties.ToggleableState]?.let { it == ToggleableState.On }
}
