// Generated from schema/ by `npm run generate`. Do not edit.

import { type Widget, widget } from "../view/widget.ts";
import type {
  BoxProps,
  ButtonProps,
  CardProps,
  CheckboxProps,
  ColumnProps,
  DividerProps,
  IconProps,
  PressableProps,
  RowProps,
  ScrollProps,
  SpacerProps,
  TextFieldProps,
  TextProps,
  ToggleProps,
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
