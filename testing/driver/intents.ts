import { closest, isDisabled, isField, listens, type TreeNode } from "../tree/node.ts";
import type { Spot } from "./spots.ts";

/** What the driver means to do with a target, which decides between things of the same name. */
export interface Intent {
  /** Completes "Cannot … the target". */
  readonly verb: string;
  /** Completes "It is a text, which …". */
  readonly refusal: string;
  /** The node that would take the action if it were aimed at this spot. */
  receiver(spot: Spot): TreeNode | null;
}

function takesTaps(node: TreeNode): boolean {
  return listens(node, "onTap") || isDisabled(node) || node.kind.edit !== undefined || node.kind.name === "button";
}

/** It shows that it was pressed, but hands the tap on to whatever around it wants one. */
function takesPresses(node: TreeNode): boolean {
  return node.kind.name === "pressable" || listens(node, "onLongPress") || listens(node, "onDoubleTap");
}

export const finding: Intent = { verb: "find", refusal: "cannot be found", receiver: (spot) => spot.node };

export const tapping: Intent = {
  verb: "tap",
  refusal: "takes no taps, and neither does anything around it",
  receiver: ({ part, node }) =>
    part === "action" || part === "entry" ? node : (closest(node, takesTaps) ?? closest(node, takesPresses)),
};

export function editing(verb: string): Intent {
  return { verb, refusal: "is not a text field", receiver: ({ node }) => (isField(node) ? node : null) };
}

export const scrolling: Intent = {
  verb: "scroll",
  refusal: "is not a List or a Scroll, nor inside one",
  receiver: ({ node }) => closest(node, ({ kind }) => kind.name === "list" || kind.name === "scroll"),
};

/** `handler` is the name of the event's prop. */
export function firing(handler: string): Intent {
  return {
    verb: `fire ${handler} on`,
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
  return spot.action ? spot.action.disabled === true : isDisabled(receiver);
}
