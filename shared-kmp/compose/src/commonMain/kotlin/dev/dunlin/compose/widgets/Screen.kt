package dev.dunlin.compose.widgets

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.WindowInsets
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.safeDrawing
import androidx.compose.foundation.layout.windowInsetsPadding
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.collectAsState
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.clipToBounds
import androidx.compose.ui.layout.Layout
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.view
import dev.dunlin.generated.ScreenProps
import dev.dunlin.generated.Widget
import dev.dunlin.tree.Node
import dev.dunlin.tree.isLifted
import dev.dunlin.tree.screen

@Composable
@NonRestartableComposable
internal fun ScreenWidget(view: View, place: Place) {
    val props = ScreenProps(view.props)
    val stack = view.node.parent
    // Remembered, so that a screen on its way out keeps its bar.
    val aboveRoot = remember { stack?.children?.firstOrNull().let { it != null && it.id.value < view.id } }
    val drawer = stack?.parent?.takeIf { it.widget == Widget.Drawer }
    val layers by place.session.layers.collectAsState()
    val appBar = remember { LastAppBar() }.also { if (!view.node.removed) it.node = layers.appBars[view.node] }.node
    val hasOwnBar = props.title.isNotEmpty() || !props.actions.isNullOrEmpty() || aboveRoot || drawer != null
    val insets = screenInsets(view, hasBar = hasOwnBar || appBar != null)
    val inside = place.copy(holder = if (view.hasOneChild) Holder.Whole else Holder.Vertical)
    val wayOut: @Composable () -> Unit = { WayOut(view, place, aboveRoot, drawer?.view) }
    Column(place.renderer.mark(view).fillMaxSize().background(place.style.scheme.background)) {
        if (appBar != null) {
            AppBarWidget(appBar.view, place, view, wayOut)
        } else if (hasOwnBar) {
            ScreenBar(view, place, wayOut)
        }
        Box(Modifier.fillMaxSize().then(insets).clipToBounds(), propagateMinConstraints = true) {
            Layout({ Children(view, inside) }, measurePolicy = Flex.Column)
            layers.snackbar?.takeIf { it.screen === view.node }?.let {
                Box(Modifier.windowInsetsPadding(WindowInsets.safeDrawing), propagateMinConstraints = true) {
                    key(it) { SnackbarLayer(it.view, place) }
                }
            }
        }
    }
}

/** A screen on its way out is no longer in the layers, and keeps the bar that it had. */
private class LastAppBar(var node: Node? = null)

/** Whether just one of its children takes room in it. */
internal val View.hasOneChild: Boolean get() = children.count { !it.isLifted && it.widget != Widget.StatusBar } == 1
