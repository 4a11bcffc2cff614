// Generated from schema/ by `npm run generate`. Do not edit.

import { type Widget, widget } from "../view/widget.ts";
import type {
  ActivityIndicatorProps,
  BadgeProps,
  BottomSheetProps,
  BoxProps,
  ButtonProps,
  CameraPreviewProps,
  CardProps,
  CheckboxProps,
  ChipProps,
  ColumnProps,
  DatePickerProps,
  DividerProps,
  FabProps,
  IconButtonProps,
  IconProps,
  ImageProps,
  MenuProps,
  ModalProps,
  NativeViewProps,
  NavBarProps,
  NavDrawerProps,
  NavRailProps,
  PressableProps,
  ProgressBarProps,
  RadioProps,
  RefreshControlProps,
  RowProps,
  SafeAreaProps,
  ScrollProps,
  SearchBarProps,
  SegmentedButtonProps,
  SliderProps,
  SpacerProps,
  StatusBarProps,
  SwitchProps,
  TabBarProps,
  TextFieldProps,
  TextProps,
  TimePickerProps,
  ToggleProps,
  TooltipProps,
  VideoProps,
  WebViewProps,
} from "./props.ts";
import { common, gestures } from "./tags.ts";

/** Lays its children out from top to bottom. */
export const Column: Widget<ColumnProps> = /* @__PURE__ */ widget(
  10,
  "column",
  { gap: 1, align: 2, justify: 3 },
  common,
  gestures,
);

/** Lays its children out from start to end. */
export const Row: Widget<RowProps> = /* @__PURE__ */ widget(
  11,
  "row",
  { gap: 1, align: 2, justify: 3, wrap: 4 },
  common,
  gestures,
);

/** Lays its children over each other, the last on top. */
export const Box: Widget<BoxProps> = /* @__PURE__ */ widget(12, "box", { align: 1 }, common, gestures);

/** A column or row that scrolls, and keeps the focused field above the keyboard. */
export const Scroll: Widget<ScrollProps> = /* @__PURE__ */ widget(
  13,
  "scroll",
  { horizontal: 1, showIndicator: 2, onScroll: 49 },
  common,
  gestures,
);

/** A column that answers a press with the platform's feedback. */
export const Pressable: Widget<PressableProps> = /* @__PURE__ */ widget(
  14,
  "pressable",
  { disabled: 47 },
  common,
  gestures,
);

/** A column on a surface of its own. */
export const Card: Widget<CardProps> = /* @__PURE__ */ widget(
  15,
  "card",
  { variant: 1, elevation: 2 },
  common,
  gestures,
);

/** A column that keeps its children clear of the system's bars and cut-outs. A screen that has one as a child, or in a Box that is, reaches the edges of the display. */
export const SafeArea: Widget<SafeAreaProps> = /* @__PURE__ */ widget(69, "safe_area", { edges: 1 }, common, gestures);

/** Shows its children, which are strings and numbers. */
export const Text: Widget<TextProps> = /* @__PURE__ */ widget(
  16,
  "text",
  {
    text: 1,
    size: 2,
    color: 3,
    fontWeight: 4,
    italic: 5,
    font: 6,
    textAlign: 7,
    lineHeight: 8,
    maxLines: 9,
    selectable: 10,
    children: 1,
  },
  common,
);

/** A Material icon, or an SF Symbol on iOS. */
export const Icon: Widget<IconProps> = /* @__PURE__ */ widget(
  18,
  "icon",
  { name: 1, size: 2, color: 3 },
  common,
  gestures,
);

/** A thin line across its Column, or down its Row. */
export const Divider: Widget<DividerProps> = /* @__PURE__ */ widget(19, "divider", { color: 1 }, common);

/** Empty space in a Column or Row. */
export const Spacer: Widget<SpacerProps> = /* @__PURE__ */ widget(20, "spacer", { size: 1 }, common);

/** A button whose children are its label. */
export const Button: Widget<ButtonProps> = /* @__PURE__ */ widget(
  17,
  "button",
  { label: 1, variant: 2, icon: 3, color: 4, disabled: 47, onTap: 40, children: 1 },
  common,
);

/** Text that the user edits. */
export const TextField: Widget<TextFieldProps> = /* @__PURE__ */ widget(
  21,
  "text_field",
  {
    value: 1,
    label: 2,
    placeholder: 3,
    error: 4,
    secure: 5,
    multiline: 6,
    maxLength: 7,
    keyboardType: 8,
    returnKey: 9,
    autoCapitalize: 10,
    autoCorrect: 11,
    autoFocus: 12,
    onChange: 13,
    onSubmit: 14,
    onFocus: 15,
    onBlur: 16,
    variant: 17,
    icon: 18,
    size: 19,
    disabled: 47,
    edits: 48,
  },
  common,
);

/** A switch. */
export const Toggle: Widget<ToggleProps> = /* @__PURE__ */ widget(
  22,
  "toggle",
  { value: 1, label: 2, onChange: 3, disabled: 47, edits: 48 },
  common,
);

/** A box that is ticked or not. */
export const Checkbox: Widget<CheckboxProps> = /* @__PURE__ */ widget(
  23,
  "checkbox",
  { value: 1, label: 2, onChange: 3, disabled: 47, edits: 48 },
  common,
);

/** Wraps a List or a Scroll, which the user can then pull down to refresh. */
export const RefreshControl: Widget<RefreshControlProps> = /* @__PURE__ */ widget(
  71,
  "refresh_control",
  { refreshing: 1, onRefresh: 2 },
  common,
  gestures,
);

/** A button that shows only an icon. */
export const IconButton: Widget<IconButtonProps> = /* @__PURE__ */ widget(
  30,
  "icon_button",
  { name: 1, icon: 2, size: 3, disabled: 47, onTap: 40, color: 4 },
  common,
);

/** A raised button for the main action of a screen. A Box with `align="bottomEnd"` floats it over the content. */
export const Fab: Widget<FabProps> = /* @__PURE__ */ widget(
  31,
  "fab",
  { name: 1, icon: 2, size: 3, disabled: 47, onTap: 40, color: 4, text: 5 },
  common,
);

/** A compact button for a choice, a filter or a suggestion. */
export const Chip: Widget<ChipProps> = /* @__PURE__ */ widget(
  36,
  "chip",
  { label: 1, variant: 2, selected: 3, icon: 4, disabled: 47, onTap: 40 },
  common,
);

/** A field for a query, with a button that clears it. */
export const SearchBar: Widget<SearchBarProps> = /* @__PURE__ */ widget(
  32,
  "search_bar",
  { value: 1, placeholder: 2, onChange: 3, onSubmit: 4, disabled: 47, edits: 48 },
  common,
);

/** A Toggle whose event is `onToggle`. */
export const Switch: Widget<SwitchProps> = /* @__PURE__ */ widget(
  33,
  "switch",
  { value: 1, label: 2, onToggle: 3, disabled: 47, edits: 48 },
  common,
);

/** One of several choices that exclude each other. */
export const Radio: Widget<RadioProps> = /* @__PURE__ */ widget(
  34,
  "radio",
  { selected: 1, label: 2, group: 3, onSelect: 4, onMark: 5, disabled: 47, edits: 48 },
  common,
);

/** Picks a number from a range. */
export const Slider: Widget<SliderProps> = /* @__PURE__ */ widget(
  35,
  "slider",
  { value: 1, min: 2, max: 3, step: 4, onChange: 5, disabled: 47, edits: 48 },
  common,
);

/** A row of joined buttons, of which one is chosen. */
export const SegmentedButton: Widget<SegmentedButtonProps> = /* @__PURE__ */ widget(
  37,
  "segmented_button",
  { segments: 1, selected: 2, onSelect: 3, disabled: 47, edits: 48 },
  common,
);

/** A dialog that picks a day. */
export const DatePicker: Widget<DatePickerProps> = /* @__PURE__ */ widget(
  38,
  "date_picker",
  { value: 1, onSelect: 2, confirmLabel: 3, cancelLabel: 4, visible: 50, onDismiss: 51 },
  common,
);

/** A dialog that picks a time of day. */
export const TimePicker: Widget<TimePickerProps> = /* @__PURE__ */ widget(
  39,
  "time_picker",
  { value: 1, onSelect: 2, confirmLabel: 3, cancelLabel: 4, visible: 50, onDismiss: 51 },
  common,
);

/** A column in a dialog over the screen. */
export const Modal: Widget<ModalProps> = /* @__PURE__ */ widget(41, "modal", { visible: 50, onDismiss: 51 }, common);

/** A column on a sheet that rises from the foot of the screen. */
export const BottomSheet: Widget<BottomSheetProps> = /* @__PURE__ */ widget(
  42,
  "bottom_sheet",
  { dragIndicator: 1, visible: 50, onDismiss: 51 },
  common,
);

/** Wraps a widget, a tap on which opens a list of choices. */
export const Menu: Widget<MenuProps> = /* @__PURE__ */ widget(
  43,
  "menu",
  { items: 1, onSelect: 2, visible: 50, onDismiss: 51, disabled: 47 },
  common,
);

/** Wraps a widget, and explains it on a long press or under the pointer. */
export const Tooltip: Widget<TooltipProps> = /* @__PURE__ */ widget(44, "tooltip", { text: 1, position: 2 }, common);

/** A row of tabs, for the top of some content. */
export const TabBar: Widget<TabBarProps> = /* @__PURE__ */ widget(
  46,
  "tab_bar",
  { items: 1, active: 2, onSelect: 3, edits: 48 },
  common,
);

/** A bar of destinations, for the foot of a screen. */
export const NavBar: Widget<NavBarProps> = /* @__PURE__ */ widget(
  47,
  "nav_bar",
  { items: 1, active: 2, onSelect: 3, edits: 48 },
  common,
);

/** A column of destinations, for the side of a wide screen. */
export const NavRail: Widget<NavRailProps> = /* @__PURE__ */ widget(
  48,
  "nav_rail",
  { items: 1, active: 2, onSelect: 3, edits: 48 },
  common,
);

/** A panel of destinations that slides in over the screen. */
export const NavDrawer: Widget<NavDrawerProps> = /* @__PURE__ */ widget(
  49,
  "nav_drawer",
  { items: 1, active: 2, onSelect: 3, edits: 48, visible: 50, onDismiss: 51 },
  common,
);

/** A picture. It has its own size unless given one, and keeps its proportions if only one side is set. */
export const Image: Widget<ImageProps> = /* @__PURE__ */ widget(
  60,
  "image",
  { src: 1, resizeMode: 2, onLoad: 3, onError: 4 },
  common,
  gestures,
);

/** Plays a video. */
export const Video: Widget<VideoProps> = /* @__PURE__ */ widget(
  61,
  "video",
  { src: 1, autoplay: 2, loop: 3, controls: 4 },
  common,
);

/** Shows a web page. */
export const WebView: Widget<WebViewProps> = /* @__PURE__ */ widget(
  62,
  "web_view",
  { url: 1, allow: 2, showUrl: 3, title: 4, onMessage: 5, onBlocked: 6 },
  common,
);

/** Shows what a camera sees, while it is visible. */
export const CameraPreview: Widget<CameraPreviewProps> = /* @__PURE__ */ widget(
  63,
  "camera_preview",
  { facing: 1 },
  common,
);

/** A Composable or a SwiftUI view that the app registered. `defineNativeView` gives it types. */
export const NativeView: Widget<NativeViewProps> = /* @__PURE__ */ widget(
  64,
  "native_view",
  { name: 1, props: 2, onEvent: 3 },
  common,
);

/** Spins to show that something is under way. */
export const ActivityIndicator: Widget<ActivityIndicatorProps> = /* @__PURE__ */ widget(
  65,
  "activity_indicator",
  { size: 1, color: 2 },
  common,
);

/** Shows how much of something is done. */
export const ProgressBar: Widget<ProgressBarProps> = /* @__PURE__ */ widget(
  66,
  "progress_bar",
  { progress: 1, color: 2 },
  common,
);

/** Puts a count or a dot at the top end corner of its children. */
export const Badge: Widget<BadgeProps> = /* @__PURE__ */ widget(67, "badge", { count: 1, color: 2 }, common, gestures);

/** Styles the system's status bar while it is on screen. The one that appeared last wins. */
export const StatusBar: Widget<StatusBarProps> = /* @__PURE__ */ widget(68, "status_bar", { barStyle: 1 }, common);
