package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Spacer
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.key
import androidx.compose.ui.util.fastForEach
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.view
import dev.dunlin.generated.Widget

/**
 * Draws one node. This is the node's only recompose scope, as the widgets' functions are not restartable: a change to
 * the node runs it again, and nothing else.
 */
@Composable
internal fun NodeView(view: View, place: Place) {
    place.renderer.inspector?.composed(view.id.toInt())
    when (view.node.widget) {
        Widget.Root -> RootWidget(view, place)
        Widget.Stack -> StackWidget(view, place)
        Widget.Tabs -> TabsWidget(view, place)
        Widget.Drawer -> DrawerWidget(view, place)
        Widget.Screen -> ScreenWidget(view, place)
        Widget.Column -> ColumnWidget(view, place)
        Widget.Row -> RowWidget(view, place)
        Widget.Box -> BoxWidget(view, place)
        Widget.Scroll -> ScrollWidget(view, place)
        Widget.Pressable -> PressableWidget(view, place)
        Widget.Card -> CardWidget(view, place)
        Widget.Text -> TextWidget(view, place)
        Widget.Icon -> IconWidget(view, place)
        Widget.Divider -> DividerWidget(view, place)
        Widget.Spacer -> SpacerWidget(view, place)
        Widget.Button -> ButtonWidget(view, place)
        Widget.TextField -> TextFieldWidget(view, place)
        Widget.Toggle -> ToggleWidget(view, place)
        Widget.Checkbox -> CheckboxWidget(view, place)
        Widget.List -> ListWidget(view, place)
        Widget.ListRow, Widget.ListSlot -> ListCellWidget(view, place)
        Widget.IconButton, Widget.Fab, Widget.Chip, Widget.SearchBar, Widget.Switch, Widget.Radio, Widget.Slider,
        Widget.SegmentedButton, Widget.DatePicker, Widget.TimePicker, Widget.Snackbar, Widget.Modal, Widget.BottomSheet,
        Widget.Menu, Widget.Tooltip, Widget.AppBar, Widget.TabBar, Widget.NavBar, Widget.NavRail, Widget.NavDrawer,
        -> Spacer(place.renderer.mark(view))
        Widget.Unknown -> Spacer(place.renderer.mark(view))
    }
}

@Composable
@NonRestartableComposable
internal fun Children(view: View, place: Place) {
    view.children.fastForEach { child -> key(child) { NodeView(child.view, place) } }
}
