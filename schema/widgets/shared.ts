import { choice, event, field, type Members, optional, prop, shape } from "../model.ts";

// Tags 1 to 39 are a widget's own, 40 to 63 mean the same on each widget that has them, and 64 up are on all.

const phase = field(choice("Phase", "start", "move", "end"), "Where this sample lies in its gesture.");

const offset = shape("Offset", "A distance in dp.", {
  x: optional("number", "Towards the end side."),
  y: optional("number", "Downwards."),
});

const swipe = shape("Swipe", "A quick stroke.", {
  direction: field(choice("SwipeDirection", "left", "right", "up", "down"), "The way the finger went on the glass."),
});

const drag = shape("Drag", "One sample of a drag.", {
  phase,
  dx: field("number", "Distance towards the end side since the drag began, in dp."),
  dy: field("number", "Distance downwards since the drag began, in dp."),
});

const pinch = shape("Pinch", "One sample of a pinch.", {
  phase,
  scale: field("number", "The fingers' distance over what it was when the pinch began."),
});

const scrollSample = shape("ScrollSample", "One sample of a scroll.", {
  phase,
  offset: field("number", "Distance from the start of the content, in dp. A list estimates it."),
});

const role = choice("AccessibilityRole", "button", "checkbox", "switch", "tab", "image", "header");

export const onTap = event(40, null, "A tap or click, or Enter while focused.");
export const throttle = prop(46, "integer", "Least milliseconds between samples: 33 for scroll, else 16, unless set.");
export const disabled = prop(47, "boolean", "Dims it and drops its events.", { default: false });
export const edits = prop(48, "integer", "How many edits the runtime had seen when it last spoke.", {
  internal: true,
  default: 0,
});
export const onScroll = event(49, scrollSample, "The content moved.", { continuous: true });

export const gestureMembers: Members = {
  onTap,
  onLongPress: event(41, null, "A press that was held."),
  onDoubleTap: event(42, null, "Two quick taps. Setting it delays `onTap` until a second tap is ruled out."),
  onSwipe: event(43, swipe, "A quick stroke."),
  onDrag: event(44, drag, "One finger moved.", { continuous: true }),
  onPinch: event(45, pinch, "Two fingers moved together or apart.", { continuous: true }),
  throttle,
};

export const commonMembers: Members = {
  id: prop(64, "id", "Names it in addresses, commands and tests."),
  padding: prop(65, "insets", "Space inside the edges: for all sides, for an axis or for one side."),
  width: prop(66, "length", 'A size in dp, or "fill" for all that is on offer.'),
  height: prop(67, "length", 'A size in dp, or "fill" for all that is on offer.'),
  minWidth: prop(68, "number", "In dp."),
  maxWidth: prop(69, "number", "In dp."),
  minHeight: prop(70, "number", "In dp."),
  maxHeight: prop(71, "number", "In dp."),
  weight: prop(72, "number", "Its share of the space left over in a Column or Row."),
  background: prop(73, "color", "Fills it, padding included."),
  cornerRadius: prop(74, "radius", "Rounds its background and border, and clips its content."),
  borderColor: prop(75, "color", "The `border` token unless set."),
  borderWidth: prop(76, "number", "In dp; 1 if only a colour is set."),
  opacity: prop(77, "number", "From 0 to 1.", { default: 1 }),
  offset: prop(78, offset, "Moves it without moving its neighbours."),
  animate: prop(79, "animation", "Animates changes to the props above: `true` for 250 ms, or `{ durationMs }`."),
  accessibilityLabel: prop(80, "string", "What a screen reader calls it."),
  accessibilityHint: prop(81, "string", "What a screen reader says will happen on activating it."),
  accessibilityRole: prop(82, role, "What a screen reader says it is."),
  accessibilityHidden: prop(83, "boolean", "Hides it and its children from screen readers.", { default: false }),
};
