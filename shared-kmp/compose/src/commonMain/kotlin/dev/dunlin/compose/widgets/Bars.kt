package dev.dunlin.compose.widgets

import androidx.compose.material3.ButtonDefaults
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.Icon
import androidx.compose.material3.IconButton
import androidx.compose.material3.LocalContentColor
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.material3.TopAppBar
import androidx.compose.material3.TopAppBarDefaults
import androidx.compose.runtime.Composable
import androidx.compose.runtime.key
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.semantics.heading
import androidx.compose.ui.semantics.semantics
import dev.dunlin.compose.generated.materialIcon
import dev.dunlin.compose.layout.spanning
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.node.spoken
import dev.dunlin.generated.AppBarEvents
import dev.dunlin.generated.AppBarProps
import dev.dunlin.generated.BarItem
import dev.dunlin.generated.IconName
import dev.dunlin.generated.ScreenEvents
import dev.dunlin.generated.ScreenProps
import kotlinx.coroutines.launch

/** The bar of a [screen] that has no AppBar. */
@Composable
internal fun ScreenBar(screen: View, place: Place, wayOut: @Composable () -> Unit) {
    val props = ScreenProps(screen.props)
    val renderer = place.renderer
    Bar(props.title, renderer.chrome("title"), Modifier, place.style.scheme.background, place.ink, wayOut) {
        for (item in props.actions.orEmpty()) {
            key(item.id) {
                Action(item, renderer.chrome("action:${item.id}")) {
                    place.session.send(screen.node, ScreenEvents.onAction, item.id)
                }
            }
        }
    }
}

/** [screen] is the one whose bar it is. Inside an overlay it has none, and is drawn where it is written. */
@Composable
internal fun AppBarWidget(view: View, place: Place, screen: View? = null, wayOut: @Composable () -> Unit = {}) {
    val props = AppBarProps(view.props)
    val renderer = place.renderer
    val look = lookOf(view, place)
    val title = props.title ?: screen?.let { ScreenProps(it.props).title }.orEmpty()
    val leading: @Composable () -> Unit = {
        val icon = props.leadingIcon
        if (icon == null) {
            wayOut()
        } else {
            IconButton({ place.session.send(view.node, AppBarEvents.onLeading) }, renderer.part(view, "leading")) {
                Icon(materialIcon(icon), props.leadingLabel ?: icon.spoken)
            }
        }
    }
    val modifier = frame(view, place, look).spanning()
    Bar(title, Modifier, modifier, Color.Transparent, place.inkIn(view.props), leading) {
        for (item in props.actions.orEmpty()) {
            key(item.id) {
                Action(item, renderer.part(view, "action:${item.id}"), look.background.alpha > 0f) {
                    place.session.send(view.node, AppBarEvents.onAction, item.id)
                }
            }
        }
    }
}

/** The back button of a screen that is [aboveRoot], or else the button of its [drawer]. */
@Composable
internal fun WayOut(screen: View, place: Place, aboveRoot: Boolean, drawer: View?) {
    val scope = rememberCoroutineScope()
    if (aboveRoot) {
        IconButton({ place.session.send(screen.node, ScreenEvents.onBack) }, place.renderer.chrome("back")) {
            Icon(materialIcon(IconName.ArrowBack), "Back")
        }
    } else if (drawer != null) {
        IconButton({ scope.launch { drawerState(drawer).open() } }, place.renderer.chrome("menu")) {
            Icon(materialIcon(IconName.Menu), "Menu")
        }
    }
}

@OptIn(ExperimentalMaterial3Api::class)
@Composable
private fun Bar(
    title: String,
    titleMark: Modifier,
    modifier: Modifier,
    fill: Color,
    ink: Color,
    leading: @Composable () -> Unit,
    actions: @Composable () -> Unit,
) {
    TopAppBar(
        title = { Line(title, titleMark.semantics { heading() }) },
        modifier = modifier,
        navigationIcon = leading,
        actions = { actions() },
        colors = TopAppBarDefaults.topAppBarColors(
            containerColor = fill,
            navigationIconContentColor = ink,
            titleContentColor = ink,
            actionIconContentColor = ink,
        ),
    )
}

/** On a [tinted] bar the accent may be the bar's own colour, so text takes the bar's ink. */
@Composable
private fun Action(item: BarItem, modifier: Modifier, tinted: Boolean = false, tap: () -> Unit) {
    val enabled = item.disabled != true
    val icon = item.icon
    if (icon == null) {
        val ink = if (tinted) LocalContentColor.current else Color.Unspecified
        TextButton(tap, modifier, enabled, colors = ButtonDefaults.textButtonColors(contentColor = ink)) {
            Text(item.label, maxLines = 1)
        }
    } else {
        IconButton(tap, modifier, enabled) { Icon(materialIcon(icon), item.label) }
    }
}
