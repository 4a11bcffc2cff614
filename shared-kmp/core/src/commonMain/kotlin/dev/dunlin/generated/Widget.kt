// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec

/** What a node is. */
public enum class Widget(internal val tag: Int, internal val specs: Map<Int, PropSpec>) {
    /** Node 0, which exists before the first commit. It holds one Stack, Tabs or Drawer. */
    Root(0, rootSpecs),

    /** Holds Screens from the root up, and shows the last. */
    Stack(1, stackSpecs),

    /** Holds Stacks and shows one, with a tab bar. */
    Tabs(2, tabsSpecs),

    /** Holds Stacks and shows one, with a drawer. */
    Drawer(3, drawerSpecs),

    /** One visit to a screen: a bar over a column that fills the rest. */
    Screen(4, screenSpecs),

    /** Lays its children out from top to bottom. */
    Column(10, columnSpecs + gestureSpecs + commonSpecs),

    /** Lays its children out from start to end. */
    Row(11, rowSpecs + gestureSpecs + commonSpecs),

    /** Lays its children over each other, the last on top. */
    Box(12, boxSpecs + gestureSpecs + commonSpecs),

    /** A column or row that scrolls, and keeps the focused field above the keyboard. */
    Scroll(13, scrollSpecs + gestureSpecs + commonSpecs),

    /** A column that answers a press with the platform's feedback. */
    Pressable(14, pressableSpecs + gestureSpecs + commonSpecs),

    /** A column on a surface of its own. */
    Card(15, cardSpecs + gestureSpecs + commonSpecs),

    /** Shows its children, which are strings and numbers. */
    Text(16, textSpecs + commonSpecs),

    /** A Material icon, or an SF Symbol on iOS. */
    Icon(18, iconSpecs + gestureSpecs + commonSpecs),

    /** A thin line across its Column, or down its Row. */
    Divider(19, dividerSpecs + commonSpecs),

    /** Empty space in a Column or Row. */
    Spacer(20, spacerSpecs + commonSpecs),

    /** A button whose children are its label. */
    Button(17, buttonSpecs + commonSpecs),

    /** Text that the user edits. */
    TextField(21, textFieldSpecs + commonSpecs),

    /** A switch. */
    Toggle(22, toggleSpecs + commonSpecs),

    /** A box that is ticked or not. */
    Checkbox(23, checkboxSpecs + commonSpecs),

    /** A scrolling list or grid that renders only the rows near those in view. */
    List(24, listSpecs + commonSpecs),

    /** One rendered item of a List: a column. */
    ListRow(5, listRowSpecs),

    /** The header, footer or empty view of a List: a column. */
    ListSlot(6, listSlotSpecs),

    /** Stands in for a widget that this host does not know. */
    Unknown(-1, emptyMap()),
}
