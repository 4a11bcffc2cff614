package dev.dunlin.compose.widgets

import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Box
import androidx.compose.material3.DropdownMenu
import androidx.compose.material3.DropdownMenuItem
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.collectAsState
import androidx.compose.runtime.getValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.role
import androidx.compose.ui.semantics.semantics
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.node.view
import dev.dunlin.generated.GestureProps
import dev.dunlin.generated.MenuEvents
import dev.dunlin.generated.MenuProps
import dev.dunlin.generated.Widget
import dev.dunlin.tree.Node
import dev.dunlin.tree.isLifted

@Composable
@NonRestartableComposable
internal fun MenuWidget(view: View, place: Place) {
    val props = MenuProps(view.props)
    val session = place.session
    val layers by session.layers.collectAsState()
    // A button inside opens it by itself, and a second one around that would be one more stop for a screen reader.
    val input = if (view.children.any(::takesTaps)) {
        Modifier
    } else {
        Modifier.clickable(!props.disabled, role = Role.DropdownList) { session.openMenu(view.node) }
    }
    Box(frame(view, place, lookOf(view, place), input, Sizing.Rigid), propagateMinConstraints = true) {
        Layout({ Children(view, place.inside(view.props, Holder.Vertical)) }, measurePolicy = Flex.Column)
        DropdownMenu(view.node in layers.overlays, { session.dismiss(view.node) }, place.renderer.chrome("overlay")) {
            for (item in props.items.orEmpty()) {
                DropdownMenuItem(
                    text = { Text(item.label) },
                    onClick = {
                        // It is still there while it fades, when a second tap must not choose again.
                        if (view.node in session.layers.value.overlays) {
                            session.openMenu(null)
                            session.send(view.node, MenuEvents.onSelect, item.id)
                        }
                    },
                    modifier = place.renderer.part(view, "item:${item.id}").semantics { role = Role.Button },
                    leadingIcon = item.iconSlot,
                    enabled = item.enabled,
                )
            }
        }
    }
}

private fun takesTaps(node: Node): Boolean = when (node.widget) {
    Widget.Button, Widget.IconButton, Widget.Fab, Widget.Chip, Widget.Pressable -> true
    else -> !node.isLifted && node.view.run { GestureProps(props).hasOnTap || children.any(::takesTaps) }
}
