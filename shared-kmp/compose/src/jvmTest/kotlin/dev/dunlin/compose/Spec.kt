package dev.dunlin.compose

/** A node that a test means to send. Its id is given when it is inserted. */
internal class Spec(val widget: String, val props: Map<String, Any?>, val children: List<Spec>) {
    var id = 0

    operator fun invoke(vararg children: Spec) = Spec(widget, props, children.toList())

    operator fun invoke(children: List<Spec>) = Spec(widget, props, children)

    val widgetTag: Int get() = Widgets.getValue(widget).first

    /** Every prop and event by name. The tags are spelt out here as a host written from the reference would. */
    val tags: Map<String, Int> get() = Shared + numbered(1, Widgets.getValue(widget).second)
}

internal fun node(widget: String, vararg props: Pair<String, Any?>) = Spec(widget, props.toMap(), emptyList())

internal fun text(text: String, vararg props: Pair<String, Any?>) = node("Text", "text" to text, *props)

internal fun block(width: Any?, height: Any?, vararg props: Pair<String, Any?>) = node(
    "Box",
    "width" to width,
    "height" to height,
    *props,
)

internal fun screen(vararg props: Pair<String, Any?>) = node("Screen", "name" to "screen", *props)

internal fun stack(name: String, icon: String = "home") = node("Stack", "name" to name, "title" to name, "icon" to icon)

private fun numbered(first: Int, names: String) = names.split(" ").withIndex().associate {
    it.value to first + it.index
}

private val Shared =
    numbered(40, "onTap onLongPress onDoubleTap onSwipe onDrag onPinch throttle disabled edits onScroll") +
        numbered(50, "visible onDismiss") +
        numbered(64, "id padding width height minWidth maxWidth minHeight maxHeight weight background cornerRadius") +
        numbered(75, "borderColor borderWidth opacity offset animate") +
        numbered(80, "accessibilityLabel accessibilityHint accessibilityRole accessibilityHidden")

private val Widgets = mapOf(
    "Root" to (0 to "theme"),
    "Stack" to (1 to "name title icon"),
    "Tabs" to (2 to "active onSelect"),
    "Drawer" to (3 to "active onSelect"),
    "Screen" to (4 to "name title actions preventBack enter onAction onBack"),
    "ListRow" to (5 to "index itemKey"),
    "ListSlot" to (6 to "slot"),
    "Column" to (10 to "gap align justify"),
    "Row" to (11 to "gap align justify wrap"),
    "Box" to (12 to "align"),
    "Scroll" to (13 to "horizontal showIndicator"),
    "Pressable" to (14 to ""),
    "Card" to (15 to "variant elevation"),
    "Text" to (16 to "text size color fontWeight italic font textAlign lineHeight maxLines selectable"),
    "Button" to (17 to "label variant icon color"),
    "Icon" to (18 to "name size color"),
    "Divider" to (19 to "color"),
    "Spacer" to (20 to "size"),
    "TextField" to Pair(
        21,
        "value label placeholder error secure multiline maxLength keyboardType returnKey autoCapitalize autoCorrect " +
            "autoFocus onChange onSubmit onFocus onBlur variant icon size",
    ),
    "Toggle" to (22 to "value label onChange"),
    "Checkbox" to (23 to "value label onChange"),
    "List" to (24 to "count columns horizontal separator gap onRange"),
    "IconButton" to (30 to "name icon size color"),
    "Fab" to (31 to "name icon size color text"),
    "SearchBar" to (32 to "value placeholder onChange onSubmit"),
    "Switch" to (33 to "value label onToggle"),
    "Radio" to (34 to "selected label group onSelect onMark"),
    "Slider" to (35 to "value min max step onChange"),
    "Chip" to (36 to "label variant selected icon"),
    "SegmentedButton" to (37 to "segments selected onSelect"),
    "Snackbar" to (40 to "message actionLabel onAction"),
    "Modal" to (41 to ""),
    "BottomSheet" to (42 to "dragIndicator"),
    "Menu" to (43 to "items onSelect"),
    "Tooltip" to (44 to "text position"),
    "AppBar" to (45 to "title leadingIcon leadingLabel onLeading actions onAction"),
    "TabBar" to (46 to "items active onSelect"),
    "NavBar" to (47 to "items active onSelect"),
    "NavRail" to (48 to "items active onSelect"),
    "NavDrawer" to (49 to "items active onSelect"),
)
