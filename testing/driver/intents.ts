import { closestDrawn } from "../tree/layers.ts";
import { closest, isDisabled, isField, isSwitch, isWindowed, listens, type TreeNode } from "../tree/node.ts";
import type { Spot } from "./spots.ts";

/** What the driver means to do with a target, which decides between things of the same name. */
export interface Intent {
  /** Completes "Cannot … the target". */
  readonly verb: string;
  /** Completes "It is a text, which …". */
  readonly refusal: string;
  /** It needs no finger, so an overlay is not in its way. */
  readonly untouched?: true;
  /** The node that would take the action if it were aimed at this spot. */
  receiver(spot: Spot): TreeNode | null;
}

const buttons = new Set(["button", "icon_button", "fab", "chip", "menu"]);

function takesTaps(node: TreeNode): boolean {
  return listens(node, "onTap") || isDisabled(node) || isField(node) || isSwitch(node) || buttons.has(node.kind.name);
}

/** What a tap does to a slider or a row of items depends on where it lands, so the whole is no target for one. */
function needsAim(node: TreeNode): boolean {
  return node.kind.edit !== undefined && !takesTaps(node);
}

/** It shows that it was pressed, but hands the tap on to whatever around it wants one. */
function takesPresses(node: TreeNode): boolean {
  return node.kind.name === "pressable" || listens(node, "onLongPress") || listens(node, "onDoubleTap");
}

export const finding: Intent = {
  verb: "find",
  refusal: "cannot be found",
  untouched: true,
  receiver: (spot) => spot.node,
};

export const tapping: Intent = {
  verb: "tap",
  refusal: "takes no taps, and neither does anything around it",
  receiver({ part, node }) {
    if (part === "action" || part === "entry" || part === "inner") return node;
    return needsAim(node) ? null : (closestDrawn(node, takesTaps) ?? closestDrawn(node, takesPresses));
  },
};

export const sliding: Intent = {
  verb: "slide",
  refusal: "is not a Slider",
  receiver: ({ node }) => (node.kind.name === "slider" ? node : null),
};

export const picking: Intent = {
  verb: "pick in",
  refusal: "is not a DatePicker or a TimePicker",
  receiver: ({ node }) => (node.kind.name.endsWith("_picker") ? node : null),
};

export function editing(verb: string): Intent {
  return { verb, refusal: "is not a text field", receiver: ({ node }) => (isField(node) ? node : null) };
}

export const scrolling: Intent = {
  verb: "scroll",
  refusal: "is not a List, a Carousel or a Scroll, nor inside one",
  receiver: ({ node }) => closestDrawn(node, (each) => isWindowed(each) || each.kind.name === "scroll"),
};

export const swiping: Intent = {
  verb: "swipe",
  refusal: "has no onSwipe handler, and is not in a Carousel, a RefreshControl or anything with one",
  receiver: ({ node }) =>
    closestDrawn(node, (each) => listens(each, "onSwipe") || ["carousel", "refresh_control"].includes(each.kind.name)),
};

/** `handler` is the name of the event's prop. */
export function firing(handler: string): Intent {
  return {
    verb: `fire ${handler} on`,
    untouched: true,
    refusal: `has no ${handler} handler, and neither has anything around it`,
    receiver: ({ node }) => closest(node, (each) => listens(each, handler) || each.kind.edit?.event.name === handler),
  };
}

/** `longPress`, `long_press` and `onLongPress` all give the last. */
export function handlerName(event: string): string {
  const camel = event.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return /^on[A-Z]/.test(camel) ? camel : `on${camel.charAt(0).toUpperCase()}${camel.slice(1)}`;
}

export function isInert(spot: Spot, receiver: TreeNode): boolean {
  const item = spot.action ?? spot.inner;
  return item ? item.disabled === true : isDisabled(receiver);
}
