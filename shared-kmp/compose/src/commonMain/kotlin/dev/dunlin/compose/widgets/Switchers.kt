package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.WindowInsets
import androidx.compose.foundation.layout.consumeWindowInsets
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.width
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.DrawerState
import androidx.compose.material3.DrawerValue
import androidx.compose.material3.Icon
import androidx.compose.material3.ModalDrawerSheet
import androidx.compose.material3.ModalNavigationDrawer
import androidx.compose.material3.NavigationBar
import androidx.compose.material3.NavigationBarItem
import androidx.compose.material3.NavigationDrawerItem
import androidx.compose.material3.Scaffold
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.key
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.text.style.TextOverflow
import androidx.compose.ui.unit.dp
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.node.ClosesOnBack
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.view
import dev.dunlin.generated.DrawerEvents
import dev.dunlin.generated.DrawerProps
import dev.dunlin.generated.IconName
import dev.dunlin.generated.StackProps
import dev.dunlin.generated.TabsEvents
import dev.dunlin.generated.TabsProps
import dev.dunlin.generated.Widget
import kotlinx.coroutines.launch

@Composable
@NonRestartableComposable
internal fun TabsWidget(view: View, place: Place) {
    val active = TabsProps(view.props).active
    Scaffold(
        modifier = place.renderer.mark(view),
        containerColor = Color.Transparent,
        contentWindowInsets = WindowInsets(0),
        bottomBar = {
            NavigationBar {
                Entries(view) { name, title, icon ->
                    NavigationBarItem(
                        selected = name == active,
                        onClick = { place.session.send(view.node, TabsEvents.onSelect, name) },
                        icon = { Icon(materialIcon(icon ?: IconName.Circle), null) },
                        modifier = place.renderer.chrome("stack:$name"),
                        label = { Text(title, maxLines = 1, overflow = TextOverflow.Ellipsis) },
                    )
                }
            }
        },
    ) { bar ->
        Box(Modifier.padding(bar).consumeWindowInsets(bar)) { ActiveStack(view, active, place) }
    }
}

internal fun drawerState(drawer: View): DrawerState = drawer.keep { DrawerState(DrawerValue.Closed) }

@Composable
@NonRestartableComposable
internal fun DrawerWidget(view: View, place: Place) {
    val active = DrawerProps(view.props).active
    val state = drawerState(view)
    val scope = rememberCoroutineScope()
    val close: () -> Unit = { scope.launch { state.close() } }
    val opening = state.targetValue == DrawerValue.Open
    val showing = opening || state.isOpen || state.isAnimationRunning
    if (opening) ClosesOnBack(place.renderer, close)
    ModalNavigationDrawer(
        modifier = place.renderer.mark(view),
        drawerState = state,
        // A sideways stroke on a closed drawer belongs to the screen, or to system Back.
        gesturesEnabled = showing,
        drawerContent = {
            ModalDrawerSheet(Modifier.width(300.dp)) {
                if (!showing) return@ModalDrawerSheet
                Column(place.renderer.chrome("drawer").verticalScroll(rememberScrollState()).padding(12.dp)) {
                    Entries(view) { name, title, icon ->
                        NavigationDrawerItem(
                            label = { Text(title, maxLines = 1, overflow = TextOverflow.Ellipsis) },
                            selected = name == active,
                            onClick = {
                                place.session.send(view.node, DrawerEvents.onSelect, name)
                                close()
                            },
                            modifier = place.renderer.chrome("stack:$name"),
                            icon = icon?.let { { Icon(materialIcon(it), null) } },
                        )
                    }
                }
            }
        },
    ) {
        ActiveStack(view, active, place)
    }
}

@Composable
private fun Entries(switcher: View, entry: @Composable (name: String, title: String, icon: IconName?) -> Unit) {
    for (stack in switcher.children) {
        if (stack.widget != Widget.Stack) continue
        val props = StackProps(stack.view.props)
        key(stack) { entry(props.name.orEmpty(), props.title.orEmpty(), props.icon) }
    }
}

/** The other stacks are not composed. What they must keep is on their nodes. */
@Composable
private fun ActiveStack(switcher: View, active: String?, place: Place) {
    val stack = switcher.children.find { it.widget == Widget.Stack && StackProps(it.view.props).name == active }
    if (stack != null) key(stack) { NodeView(stack.view, place) }
}
