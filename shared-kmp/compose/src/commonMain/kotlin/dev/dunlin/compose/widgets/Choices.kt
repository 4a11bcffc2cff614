package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.PaddingValues
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.WindowInsets
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.HorizontalDivider
import androidx.compose.material3.Icon
import androidx.compose.material3.NavigationBar
import androidx.compose.material3.NavigationBarDefaults
import androidx.compose.material3.NavigationBarItem
import androidx.compose.material3.NavigationRail
import androidx.compose.material3.NavigationRailItem
import androidx.compose.material3.PrimaryScrollableTabRow
import androidx.compose.material3.PrimaryTabRow
import androidx.compose.material3.SegmentedButton
import androidx.compose.material3.SegmentedButtonDefaults
import androidx.compose.material3.SingleChoiceSegmentedButtonRow
import androidx.compose.material3.Tab
import androidx.compose.material3.TabIndicatorScope
import androidx.compose.material3.TabRowDefaults
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.alpha
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.layout.sizing
import dev.dunlin.compose.layout.spanning
import dev.dunlin.compose.node.Look
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.controlled
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.IconName
import dev.dunlin.generated.Item
import dev.dunlin.generated.NavBarEvents
import dev.dunlin.generated.NavBarProps
import dev.dunlin.generated.NavRailEvents
import dev.dunlin.generated.NavRailProps
import dev.dunlin.generated.SegmentedButtonEvents
import dev.dunlin.generated.SegmentedButtonProps
import dev.dunlin.generated.TabBarEvents
import dev.dunlin.generated.TabBarProps
import dev.dunlin.props.EditKey

/** The items of a widget that has one of them chosen. */
internal class Choices(private val view: View, private val place: Place, items: List<Item>?, key: EditKey<String>) {
    private val control = view.controlled(key)

    val items = items.orEmpty()
    val chosenIndex: Int get() = items.indexOfFirst { it.id == control.value }

    fun isChosen(item: Item) = item.id == control.value

    fun choose(item: Item) = control.edit(place.session, item.id)

    fun mark(item: Item): Modifier = place.renderer.part(view, "item:${item.id}")
}

internal val Item.enabled: Boolean get() = disabled != true

internal val Item.iconSlot: (@Composable () -> Unit)? get() = icon?.let { { Icon(materialIcon(it), null) } }

@Composable
@NonRestartableComposable
internal fun SegmentedButtonWidget(view: View, place: Place) {
    val props = SegmentedButtonProps(view.props)
    val choices = Choices(view, place, props.segments, SegmentedButtonEvents.onSelect)
    // At a large font the labels need the room that the icons and the padding would take.
    val roomy = LocalDensity.current.fontScale < LARGE_FONT
    SingleChoiceSegmentedButtonRow(frame(view, place, lookOf(view, place)).sizing(Sizing.Limited)) {
        choices.items.forEachIndexed { index, item ->
            val chosen = choices.isChosen(item)
            val icon = (if (chosen) IconName.Check else item.icon)?.takeIf { roomy }
            SegmentedButton(
                selected = chosen,
                onClick = { choices.choose(item) },
                shape = SegmentedButtonDefaults.itemShape(index, choices.items.size),
                modifier = choices.mark(item),
                enabled = item.enabled && !props.disabled,
                contentPadding = if (roomy) SegmentedButtonDefaults.ContentPadding else PaddingValues(0.dp, 8.dp),
                icon = { icon?.let { Icon(materialIcon(it), null, Modifier.size(SegmentedButtonDefaults.IconSize)) } },
                label = { Line(item.label) },
            )
        }
    }
}

@Composable
@NonRestartableComposable
internal fun TabBarWidget(view: View, place: Place) {
    val choices = Choices(view, place, TabBarProps(view.props).items, TabBarEvents.onSelect)
    val modifier = frame(view, place, lookOf(view, place)).spanning()
    val scheme = place.style.scheme
    val chosen = choices.chosenIndex
    val index = chosen.coerceAtLeast(0)
    val indicator: @Composable TabIndicatorScope.() -> Unit = {
        if (chosen >= 0) TabRowDefaults.PrimaryIndicator(Modifier.tabIndicatorOffset(chosen, true), Dp.Unspecified)
    }
    val tabs: @Composable () -> Unit = {
        for (item in choices.items) {
            Tab(
                selected = choices.isChosen(item),
                onClick = { choices.choose(item) },
                modifier = choices.mark(item).alpha(if (item.enabled) 1f else DIMMED),
                enabled = item.enabled,
                text = { Line(item.label) },
                icon = item.iconSlot,
                unselectedContentColor = scheme.onSurfaceVariant,
            )
        }
    }
    val crowded = choices.items.size * LocalDensity.current.fontScale > MOST_FIXED_TABS
    when {
        choices.items.isEmpty() -> Spacer(modifier)

        crowded -> Box(modifier) {
            HorizontalDivider(Modifier.align(Alignment.BottomCenter))
            PrimaryScrollableTabRow(
                selectedTabIndex = index,
                containerColor = Color.Transparent,
                edgePadding = 0.dp,
                indicator = indicator,
                divider = {},
                tabs = tabs,
            )
        }

        else -> PrimaryTabRow(index, modifier, Color.Transparent, indicator = indicator, tabs = tabs)
    }
}

@Composable
@NonRestartableComposable
internal fun NavBarWidget(view: View, place: Place) {
    val choices = Choices(view, place, NavBarProps(view.props).items, NavBarEvents.onSelect)
    val look = lookOf(view, place)
    NavigationBar(
        modifier = frame(view, place, look).spanning().then(belowSnackbar(view, place)),
        containerColor = look.fillOr(NavigationBarDefaults.containerColor),
        windowInsets = WindowInsets(0),
    ) {
        for (item in choices.items) {
            NavigationBarItem(
                selected = choices.isChosen(item),
                onClick = { choices.choose(item) },
                icon = { Icon(materialIcon(item.icon ?: IconName.Circle), null) },
                modifier = choices.mark(item),
                enabled = item.enabled,
                label = { Line(item.label) },
            )
        }
    }
}

@Composable
@NonRestartableComposable
internal fun NavRailWidget(view: View, place: Place) {
    val choices = Choices(view, place, NavRailProps(view.props).items, NavRailEvents.onSelect)
    val look = lookOf(view, place)
    NavigationRail(
        modifier = frame(view, place, look, natural = Sizing.Rigid),
        containerColor = look.fillOr(place.style.scheme.surfaceContainer),
        windowInsets = WindowInsets(0),
    ) {
        Column(
            Modifier.sizing(Sizing.Limited).verticalScroll(rememberScrollState()).padding(4.dp, 8.dp),
            Arrangement.spacedBy(8.dp),
            Alignment.CenterHorizontally,
        ) {
            for (item in choices.items) {
                NavigationRailItem(
                    selected = choices.isChosen(item),
                    onClick = { choices.choose(item) },
                    icon = { Icon(materialIcon(item.icon ?: IconName.Circle), null) },
                    modifier = choices.mark(item),
                    enabled = item.enabled,
                    label = { Line(item.label) },
                )
            }
        }
    }
}

/** The fill for a Material container, which must not hide a `background` that the frame has drawn. */
internal fun Look.fillOr(default: Color): Color = if (background.alpha > 0f) Color.Transparent else default

private const val MOST_FIXED_TABS = 4
internal const val LARGE_FONT = 1.4f
