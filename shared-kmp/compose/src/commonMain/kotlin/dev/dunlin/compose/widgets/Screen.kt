package dev.dunlin.compose.widgets

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.WindowInsets
import androidx.compose.foundation.layout.WindowInsetsSides
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.only
import androidx.compose.foundation.layout.safeDrawing
import androidx.compose.foundation.layout.windowInsetsPadding
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.Icon
import androidx.compose.material3.IconButton
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.material3.TopAppBar
import androidx.compose.material3.TopAppBarDefaults
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.key
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.clipToBounds
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.text.style.TextOverflow
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.view
import dev.dunlin.generated.BarItem
import dev.dunlin.generated.IconName
import dev.dunlin.generated.ScreenEvents
import dev.dunlin.generated.ScreenProps
import dev.dunlin.generated.Widget
import kotlinx.coroutines.launch

@Composable
@NonRestartableComposable
internal fun ScreenWidget(view: View, place: Place) {
    val props = ScreenProps(view.props)
    val stack = view.node.parent
    // Remembered, so that a screen on its way out keeps its bar.
    val aboveRoot = remember { stack?.children?.firstOrNull().let { it != null && it.id.value < view.id } }
    val drawer = stack?.parent?.takeIf { it.widget == Widget.Drawer }
    val hasBar = props.title.isNotEmpty() || !props.actions.isNullOrEmpty() || aboveRoot || drawer != null
    val sides = WindowInsetsSides.Horizontal + WindowInsetsSides.Bottom
    val inside = place.copy(holder = if (view.children.size == 1) Holder.Whole else Holder.Vertical)
    Column(place.renderer.mark(view).fillMaxSize().background(place.style.scheme.background)) {
        if (hasBar) ScreenBar(view, place, aboveRoot, drawer?.view)
        Layout(
            content = { Children(view, inside) },
            modifier = Modifier.fillMaxSize()
                .windowInsetsPadding(if (hasBar) WindowInsets.safeDrawing.only(sides) else WindowInsets.safeDrawing)
                .clipToBounds(),
            measurePolicy = Flex.Column,
        )
    }
}

@OptIn(ExperimentalMaterial3Api::class)
@Composable
private fun ScreenBar(view: View, place: Place, aboveRoot: Boolean, drawer: View?) {
    val props = ScreenProps(view.props)
    val renderer = place.renderer
    val scheme = place.style.scheme
    val scope = rememberCoroutineScope()
    TopAppBar(
        title = {
            Text(
                props.title,
                renderer.chrome("title").semantics {
                    heading()
                },
                maxLines = 1,
                overflow = TextOverflow.Ellipsis,
            )
        },
        navigationIcon = {
            if (aboveRoot) {
                IconButton({ place.session.send(view.node, ScreenEvents.onBack) }, renderer.chrome("back")) {
                    Icon(materialIcon(IconName.ArrowBack), "Back")
                }
            } else if (drawer != null) {
                IconButton({ scope.launch { drawerState(drawer).open() } }, renderer.chrome("menu")) {
                    Icon(materialIcon(IconName.Menu), "Menu")
                }
            }
        },
        actions = { props.actions?.forEach { key(it.id) { Action(it, view, place) } } },
        colors = TopAppBarDefaults.topAppBarColors(
            containerColor = scheme.background,
            navigationIconContentColor = scheme.onBackground,
            titleContentColor = scheme.onBackground,
        ),
    )
}

@Composable
private fun Action(item: BarItem, screen: View, place: Place) {
    val tap = { place.session.send(screen.node, ScreenEvents.onAction, item.id) }
    val modifier = place.renderer.chrome("action:${item.id}")
    val enabled = item.disabled != true
    val icon = item.icon
    if (icon == null) {
        TextButton(tap, modifier, enabled) { Text(item.label, maxLines = 1) }
    } else {
        IconButton(tap, modifier, enabled) { Icon(materialIcon(icon), item.label) }
    }
}
