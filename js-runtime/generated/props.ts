// Generated from schema/ by `npm run generate`. Do not edit.

import type { Id } from "../events/address.ts";
import type { Handler } from "../events/envelope.ts";
import type { Child, TextChild } from "../view/element.ts";
import type { Animation, Color, Insets, Length, Radius, Space, TextSize } from "../view/theme.ts";
import type { IconName } from "./tokens.ts";

/** A distance in dp. */
export interface Offset {
  /** Towards the end side. */
  readonly x?: number;
  /** Downwards. */
  readonly y?: number;
}

export type AccessibilityRole = "button" | "checkbox" | "switch" | "tab" | "image" | "header";

/** A quick stroke. */
export interface Swipe {
  /** The way the finger went on the glass. */
  readonly direction: SwipeDirection;
}

export type SwipeDirection = "left" | "right" | "up" | "down";

/** One sample of a drag. */
export interface Drag {
  /** Where this sample lies in its gesture. */
  readonly phase: Phase;
  /** Distance towards the end side since the drag began, in dp. */
  readonly dx: number;
  /** Distance downwards since the drag began, in dp. */
  readonly dy: number;
}

export type Phase = "start" | "move" | "end";

/** One sample of a pinch. */
export interface Pinch {
  /** Where this sample lies in its gesture. */
  readonly phase: Phase;
  /** The fingers' distance over what it was when the pinch began. */
  readonly scale: number;
}

export type Align = "start" | "center" | "end" | "stretch";

export type Justify = "start" | "center" | "end" | "spaceBetween" | "spaceAround" | "spaceEvenly";

export type BoxAlign =
  "topStart" | "top" | "topEnd" | "start" | "center" | "end" | "bottomStart" | "bottom" | "bottomEnd";

/** One sample of a scroll. */
export interface ScrollSample {
  /** Where this sample lies in its gesture. */
  readonly phase: Phase;
  /** Distance from the start of the content, in dp. A list estimates it. */
  readonly offset: number;
}

export type CardVariant = "elevated" | "filled" | "outlined";

export type FontWeight = "light" | "regular" | "medium" | "semibold" | "bold";

export type TextAlign = "start" | "center" | "end";

export type ButtonVariant = "filled" | "tonal" | "outlined" | "text";

export type KeyboardType = "text" | "number" | "decimal" | "email" | "phone" | "url";

export type ReturnKey = "done" | "go" | "next" | "search" | "send";

export type AutoCapitalize = "none" | "characters" | "words" | "sentences";

export type FieldVariant = "outlined" | "filled" | "plain";

/** The props of every widget. */
export interface CommonProps {
  /** Names it in addresses, commands and tests. */
  readonly id?: Id | undefined;
  /** Space inside the edges: for all sides, for an axis or for one side. */
  readonly padding?: Insets | undefined;
  /** A size in dp, or "fill" for all that is on offer. */
  readonly width?: Length | undefined;
  /** A size in dp, or "fill" for all that is on offer. */
  readonly height?: Length | undefined;
  /** In dp. */
  readonly minWidth?: number | undefined;
  /** In dp. */
  readonly maxWidth?: number | undefined;
  /** In dp. */
  readonly minHeight?: number | undefined;
  /** In dp. */
  readonly maxHeight?: number | undefined;
  /** Its share of the space left over in a Column or Row. */
  readonly weight?: number | undefined;
  /** Fills it, padding included. */
  readonly background?: Color | undefined;
  /** Rounds its background and border, and clips its content. */
  readonly cornerRadius?: Radius | undefined;
  /** The `border` token unless set. */
  readonly borderColor?: Color | undefined;
  /** In dp; 1 if only a colour is set. */
  readonly borderWidth?: number | undefined;
  /** From 0 to 1. Default: 1. */
  readonly opacity?: number | undefined;
  /** Moves it without moving its neighbours. */
  readonly offset?: Offset | undefined;
  /** Animates changes to the props above: `true` for 250 ms, or `{ durationMs }`. */
  readonly animate?: Animation | undefined;
  /** What a screen reader calls it. */
  readonly accessibilityLabel?: string | undefined;
  /** What a screen reader says will happen on activating it. */
  readonly accessibilityHint?: string | undefined;
  /** What a screen reader says it is. */
  readonly accessibilityRole?: AccessibilityRole | undefined;
  /** Hides it and its children from screen readers. Default: false. */
  readonly accessibilityHidden?: boolean | undefined;
}

export interface GestureProps {
  /** A tap or click, or Enter while focused. */
  readonly onTap?: Handler<null> | undefined;
  /** A press that was held. */
  readonly onLongPress?: Handler<null> | undefined;
  /** Two quick taps. Setting it delays `onTap` until a second tap is ruled out. */
  readonly onDoubleTap?: Handler<null> | undefined;
  /** A quick stroke. */
  readonly onSwipe?: Handler<Swipe> | undefined;
  /** One finger moved. */
  readonly onDrag?: Handler<Drag> | undefined;
  /** Two fingers moved together or apart. */
  readonly onPinch?: Handler<Pinch> | undefined;
  /** Least milliseconds between samples: 33 for scroll, else 16, unless set. */
  readonly throttle?: number | undefined;
}

export interface ColumnProps extends CommonProps, GestureProps {
  /** Space between children. */
  readonly gap?: Space | undefined;
  /** Places the children across it. Default: "stretch". */
  readonly align?: Align | undefined;
  /** Places the children along its length. Default: "start". */
  readonly justify?: Justify | undefined;
  readonly children?: Child;
}

export interface RowProps extends CommonProps, GestureProps {
  /** Space between children. */
  readonly gap?: Space | undefined;
  /** Places the children across it. Default: "center". */
  readonly align?: Align | undefined;
  /** Places the children along its length. Default: "start". */
  readonly justify?: Justify | undefined;
  /** Continues on a new line when it is full. Default: false. */
  readonly wrap?: boolean | undefined;
  readonly children?: Child;
}

export interface BoxProps extends CommonProps, GestureProps {
  /** Places the children. Default: "topStart". */
  readonly align?: BoxAlign | undefined;
  readonly children?: Child;
}

export interface ScrollProps extends CommonProps, GestureProps {
  /** Scrolls sideways. Default: false. */
  readonly horizontal?: boolean | undefined;
  /** Shows a scroll bar while it moves. Default: true. */
  readonly showIndicator?: boolean | undefined;
  /** The content moved. */
  readonly onScroll?: Handler<ScrollSample> | undefined;
  readonly children?: Child;
}

export interface PressableProps extends CommonProps, GestureProps {
  /** Dims it and drops its events. Default: false. */
  readonly disabled?: boolean | undefined;
  readonly children?: Child;
}

export interface CardProps extends CommonProps, GestureProps {
  /** How it stands out. Default: "elevated". */
  readonly variant?: CardVariant | undefined;
  /** The depth of its shadow, in dp. */
  readonly elevation?: number | undefined;
  readonly children?: Child;
}

export interface TextProps extends CommonProps {
  /** Follows the user's font scale. Default: "base". */
  readonly size?: TextSize | undefined;
  /** The colour for content on its surface, unless set. */
  readonly color?: Color | undefined;
  /** How heavy. Default: "regular". */
  readonly fontWeight?: FontWeight | undefined;
  /** Slants it. Default: false. */
  readonly italic?: boolean | undefined;
  /** A family: "sans", "serif" or "monospace". */
  readonly font?: string | undefined;
  /** Places each line. Default: "start". */
  readonly textAlign?: TextAlign | undefined;
  /** From one baseline to the next, in the unit of `size`. */
  readonly lineHeight?: number | undefined;
  /** Ends with an ellipsis after this many lines. */
  readonly maxLines?: number | undefined;
  /** Lets the user select and copy it. Default: false. */
  readonly selectable?: boolean | undefined;
  readonly children?: TextChild;
}

export interface IconProps extends CommonProps, GestureProps {
  /** Which icon. */
  readonly name: IconName;
  /** In dp. Default: 24. */
  readonly size?: number | undefined;
  /** The colour for content on its surface, unless set. */
  readonly color?: Color | undefined;
  readonly children?: never;
}

export interface DividerProps extends CommonProps {
  /** The line's colour. Default: "border". */
  readonly color?: Color | undefined;
  readonly children?: never;
}

export interface SpacerProps extends CommonProps {
  /** Its length. Without one it takes the space left over. */
  readonly size?: Space | undefined;
  readonly children?: never;
}

export interface ButtonProps extends CommonProps {
  /** How much it stands out. Default: "filled". */
  readonly variant?: ButtonVariant | undefined;
  /** Shown before the label. */
  readonly icon?: IconName | undefined;
  /** Its accent, in place of `primary`. */
  readonly color?: Color | undefined;
  /** Dims it and drops its events. Default: false. */
  readonly disabled?: boolean | undefined;
  /** A tap or click, or Enter while focused. */
  readonly onTap?: Handler<null> | undefined;
  readonly children?: TextChild;
}

export interface TextFieldProps extends CommonProps {
  /** Its text. Without it the field keeps its own. */
  readonly value?: string | undefined;
  /** Says what it is for. */
  readonly label?: string | undefined;
  /** Shown while it is empty. */
  readonly placeholder?: string | undefined;
  /** Marks it as wrong, with this message below. */
  readonly error?: string | undefined;
  /** Hides what is typed. Default: false. */
  readonly secure?: boolean | undefined;
  /** Grows with its text; Enter starts a new line. Default: false. */
  readonly multiline?: boolean | undefined;
  /** The most code points that the user can enter. */
  readonly maxLength?: number | undefined;
  /** Which on-screen keyboard. Default: "text". */
  readonly keyboardType?: KeyboardType | undefined;
  /** The keyboard's action key. `next` also moves the focus on. */
  readonly returnKey?: ReturnKey | undefined;
  /** What the keyboard capitalises; the platform's choice unless set. */
  readonly autoCapitalize?: AutoCapitalize | undefined;
  /** Lets the keyboard correct spelling. Default: true. */
  readonly autoCorrect?: boolean | undefined;
  /** Takes the focus when it first appears. Default: false. */
  readonly autoFocus?: boolean | undefined;
  /** The user edited it. */
  readonly onChange?: Handler<string> | undefined;
  /** The action key was pressed; the payload is the text. */
  readonly onSubmit?: Handler<string> | undefined;
  /** It took the focus. */
  readonly onFocus?: Handler<null> | undefined;
  /** It lost the focus. */
  readonly onBlur?: Handler<null> | undefined;
  /** Its frame; `plain` has none. Default: "outlined". */
  readonly variant?: FieldVariant | undefined;
  /** Shown before the text. */
  readonly icon?: IconName | undefined;
  /** The size of its text. Default: "base". */
  readonly size?: TextSize | undefined;
  /** Dims it and drops its events. Default: false. */
  readonly disabled?: boolean | undefined;
  readonly children?: never;
}

export interface ToggleProps extends CommonProps {
  /** Whether it is on. Without it the control keeps its own state. */
  readonly value?: boolean | undefined;
  /** Text beside it, which can be tapped too. */
  readonly label?: string | undefined;
  /** The user switched it. */
  readonly onChange?: Handler<boolean> | undefined;
  /** Dims it and drops its events. Default: false. */
  readonly disabled?: boolean | undefined;
  readonly children?: never;
}

export interface CheckboxProps extends CommonProps {
  /** Whether it is on. Without it the control keeps its own state. */
  readonly value?: boolean | undefined;
  /** Text beside it, which can be tapped too. */
  readonly label?: string | undefined;
  /** The user switched it. */
  readonly onChange?: Handler<boolean> | undefined;
  /** Dims it and drops its events. Default: false. */
  readonly disabled?: boolean | undefined;
  readonly children?: never;
}

export interface ListNodeProps extends CommonProps {
  /** Items side by side. Default: 1. */
  readonly columns?: number | undefined;
  /** Scrolls sideways. Default: false. */
  readonly horizontal?: boolean | undefined;
  /** Draws a divider between rows. Default: false. */
  readonly separator?: boolean | undefined;
  /** Space between rows and between columns. */
  readonly gap?: Space | undefined;
  /** A row was tapped; the payload is its item. */
  readonly onSelect?: Handler<unknown> | undefined;
  /** The last items are near. It comes once, until the data's length changes. */
  readonly onEndReached?: Handler<null> | undefined;
  /** The content moved. */
  readonly onScroll?: Handler<ScrollSample> | undefined;
  /** Least milliseconds between samples: 33 for scroll, else 16, unless set. */
  readonly throttle?: number | undefined;
  readonly children?: never;
}
