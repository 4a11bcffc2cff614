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

    /**
     * A column that keeps its children clear of the system's bars and cut-outs. A screen that has one as a child, or
     * in a Box that is, reaches the edges of the display.
     */
    SafeArea(69, safeAreaSpecs + gestureSpecs + commonSpecs),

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

    /** Pages that the user swipes through sideways. Only those near the one in view are rendered. */
    Carousel(70, carouselSpecs + commonSpecs),

    /** Wraps a List or a Scroll, which the user can then pull down to refresh. */
    RefreshControl(71, refreshControlSpecs + gestureSpecs + commonSpecs),

    /** One rendered item of a List or a Carousel: a column. */
    ListRow(5, listRowSpecs),

    /** The header, footer or empty view of a List: a column. */
    ListSlot(6, listSlotSpecs),

    /** A button that shows only an icon. */
    IconButton(30, iconButtonSpecs + commonSpecs),

    /** A raised button for the main action of a screen. A Box with `align="bottomEnd"` floats it over the content. */
    Fab(31, fabSpecs + commonSpecs),

    /** A compact button for a choice, a filter or a suggestion. */
    Chip(36, chipSpecs + commonSpecs),

    /** A field for a query, with a button that clears it. */
    SearchBar(32, searchBarSpecs + commonSpecs),

    /** A Toggle whose event is `onToggle`. */
    Switch(33, switchSpecs + commonSpecs),

    /** One of several choices that exclude each other. */
    Radio(34, radioSpecs + commonSpecs),

    /** Picks a number from a range. */
    Slider(35, sliderSpecs + commonSpecs),

    /** A row of joined buttons, of which one is chosen. */
    SegmentedButton(37, segmentedButtonSpecs + commonSpecs),

    /** A dialog that picks a day. */
    DatePicker(38, datePickerSpecs + commonSpecs),

    /** A dialog that picks a time of day. */
    TimePicker(39, timePickerSpecs + commonSpecs),

    /** A brief message at the foot of the screen, shown for as long as it is rendered. */
    Snackbar(40, snackbarSpecs + commonSpecs),

    /** A column in a dialog over the screen. */
    Modal(41, modalSpecs + commonSpecs),

    /** A column on a sheet that rises from the foot of the screen. */
    BottomSheet(42, bottomSheetSpecs + commonSpecs),

    /** Wraps a widget, a tap on which opens a list of choices. */
    Menu(43, menuSpecs + commonSpecs),

    /** Wraps a widget, and explains it on a long press or under the pointer. */
    Tooltip(44, tooltipSpecs + commonSpecs),

    /** Takes the place of its screen's own bar, wherever in the screen it is written. */
    AppBar(45, appBarSpecs + commonSpecs),

    /** A row of tabs, for the top of some content. */
    TabBar(46, tabBarSpecs + commonSpecs),

    /** A bar of destinations, for the foot of a screen. */
    NavBar(47, navBarSpecs + commonSpecs),

    /** A column of destinations, for the side of a wide screen. */
    NavRail(48, navRailSpecs + commonSpecs),

    /** A panel of destinations that slides in over the screen. */
    NavDrawer(49, navDrawerSpecs + commonSpecs),

    /** A picture. It has its own size unless given one, and keeps its proportions if only one side is set. */
    Image(60, imageSpecs + gestureSpecs + commonSpecs),

    /** Plays a video. */
    Video(61, videoSpecs + commonSpecs),

    /** Shows a web page. */
    WebView(62, webViewSpecs + commonSpecs),

    /** Shows what a camera sees, while it is visible. */
    CameraPreview(63, cameraPreviewSpecs + commonSpecs),

    /** A Composable or a SwiftUI view that the app registered. `defineNativeView` gives it types. */
    NativeView(64, nativeViewSpecs + commonSpecs),

    /** Spins to show that something is under way. */
    ActivityIndicator(65, activityIndicatorSpecs + commonSpecs),

    /** Shows how much of something is done. */
    ProgressBar(66, progressBarSpecs + commonSpecs),

    /** Puts a count or a dot at the top end corner of its children. */
    Badge(67, badgeSpecs + gestureSpecs + commonSpecs),

    /** Styles the system's status bar while it is on screen. The one that appeared last wins. */
    StatusBar(68, statusBarSpecs + commonSpecs),

    /** Stands in for a widget that this host does not know. */
    Unknown(-1, emptyMap()),
}
