package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.PaddingValues
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxHeight
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.width
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.shape.CornerSize
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.BottomSheetDefaults
import androidx.compose.material3.DrawerState
import androidx.compose.material3.DrawerValue
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.ModalBottomSheet
import androidx.compose.material3.ModalDrawerSheet
import androidx.compose.material3.ModalNavigationDrawer
import androidx.compose.material3.NavigationDrawerItem
import androidx.compose.material3.SheetValue
import androidx.compose.material3.rememberBottomSheetState
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.runtime.snapshotFlow
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.alpha
import androidx.compose.ui.input.key.Key
import androidx.compose.ui.input.key.KeyEventType
import androidx.compose.ui.input.key.key
import androidx.compose.ui.input.key.onPreviewKeyEvent
import androidx.compose.ui.input.key.type
import androidx.compose.ui.semantics.disabled
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.unit.dp
import androidx.compose.ui.window.Dialog
import androidx.compose.ui.window.DialogProperties
import dev.dunlin.compose.layout.Side
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.node.Look
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.theme.DIMMED
import dev.dunlin.generated.BottomSheetProps
import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.Item
import dev.dunlin.generated.NavDrawerEvents
import dev.dunlin.generated.NavDrawerProps
import dev.dunlin.props.Length
import kotlinx.coroutines.flow.drop
import kotlinx.coroutines.flow.filter

@Composable
internal fun ModalOverlay(view: View, place: Place) {
    val surface = Look(background = place.style.scheme.surfaceContainerHigh, corner = CornerSize(28.dp))
    val look = lookOf(view, place, surface)
    val natural = Sizing(width = Side(fill = true, max = 560f))
    Dialog({ place.session.dismiss(view.node) }, DialogProperties(usePlatformDefaultWidth = false)) {
        val margin = if (CommonProps(view.props).width == Length.Fill) 0.dp else 24.dp
        Box(Modifier.padding(margin).then(place.renderer.chrome("overlay"))) {
            OverlayColumn(view, place, PaddingValues(24.dp), frame(view, place, look, natural = natural))
        }
    }
}

@OptIn(ExperimentalMaterial3Api::class)
@Composable
internal fun BottomSheetOverlay(view: View, place: Place, slide: Slide) {
    val state = rememberBottomSheetState(SheetValue.Hidden, setOf(SheetValue.Hidden, SheetValue.Expanded))
    var dismissals by remember { mutableIntStateOf(0) }
    val handle = BottomSheetProps(view.props).dragIndicator
    val look = lookOf(view, place)
    slide.Follow(dismissals, { if (dismissals > 0 || state.isVisible) state.show() }, state::hide)
    ModalBottomSheet(
        onDismissRequest = {
            place.session.dismiss(view.node)
            dismissals++
        },
        modifier = place.renderer.chrome("overlay"),
        sheetState = state,
        containerColor = look.background.takeIf { it.alpha > 0f } ?: BottomSheetDefaults.ContainerColor,
        dragHandle = if (handle) ({ BottomSheetDefaults.DragHandle() }) else null,
    ) {
        val padding = PaddingValues(24.dp, if (handle) 0.dp else 24.dp, 24.dp, 24.dp)
        OverlayColumn(view, place, padding, frame(view, place, look, natural = Sizing(width = Side(fill = true))))
    }
}

/** It lies in the app's own window, so that it reaches under the system's bars, unless it must be [overOthers]. */
@Composable
internal fun NavDrawerOverlay(view: View, place: Place, slide: Slide, overOthers: Boolean) {
    val choices = Choices(view, place, NavDrawerProps(view.props).items, NavDrawerEvents.onSelect)
    val state = remember { DrawerState(DrawerValue.Closed) }
    var dismissals by remember { mutableIntStateOf(0) }
    slide.Follow(dismissals, state::open, state::close)
    LaunchedEffect(state) {
        snapshotFlow { state.currentValue }.drop(1).filter { it == DrawerValue.Closed }.collect {
            place.session.dismiss(view.node)
            dismissals++
        }
    }
    val drawer: @Composable () -> Unit = {
        ModalNavigationDrawer(
            // Escape is Back, which has asked the app already. Material would close it once more as the key rises.
            modifier = Modifier.onPreviewKeyEvent { it.key == Key.Escape && it.type == KeyEventType.KeyUp },
            drawerState = state,
            drawerContent = {
                ModalDrawerSheet(place.renderer.chrome("overlay")) {
                    val natural = Sizing(width = Side(size = 300f))
                    val sheet = frame(view, place, lookOf(view, place), natural = natural).fillMaxHeight()
                    Column(sheet.verticalScroll(rememberScrollState()).padding(12.dp)) {
                        for (item in choices.items) DrawerItem(item, choices)
                    }
                }
            },
            content = { Spacer(Modifier.fillMaxSize()) },
        )
    }
    if (overOthers) {
        Dialog({ place.session.dismiss(view.node) }, DialogProperties(usePlatformDefaultWidth = false), drawer)
    } else {
        drawer()
    }
}

@Composable
private fun DrawerItem(item: Item, choices: Choices) {
    NavigationDrawerItem(
        label = { Line(item.label) },
        selected = choices.isChosen(item),
        onClick = { if (item.enabled) choices.choose(item) },
        modifier = choices.mark(item).then(if (item.enabled) Modifier else Disabled),
        icon = item.iconSlot,
    )
}

private val Disabled = Modifier.alpha(DIMMED).semantics { disabled() }
