import type { Id } from "../events/address.ts";
import { deliverToHandler } from "../events/doorway.ts";
import type { Handler } from "../events/envelope.ts";
import { guard } from "../host/errors.ts";
import { addressOf, positionOf } from "./addresses.ts";
import { type Fiber, listening, ownerAbove } from "./fiber.ts";
import { setProps } from "./patches.ts";
import { nameOfTag, type WidgetType } from "./widget.ts";

type RuntimeHandler = (payload: never, commit: number) => void;

const runtimeHandlers = new WeakSet<object>();
/** The newest edit count from each node that was edited in this turn. */
const unanswered = new Map<number, number>();
let focusedId = 0;

/** Marks a handler as the runtime's own. It gets no envelope, and no trace sees it. */
export function runtimeHandler(handler: RuntimeHandler): RuntimeHandler {
  runtimeHandlers.add(handler);
  return handler;
}

export function setFocused(id: number): void {
  focusedId = id;
}

export function focusedFiber(): Fiber | undefined {
  return listening.get(focusedId);
}

/** An event goes to its node's newest handler, or nowhere if the node has been removed or disabled. */
export function receiveEvent(id: number, tag: number, commit: number, payload: unknown, edits?: number | null): void {
  const fiber = listening.get(id);
  if (fiber === undefined) return;
  if (typeof edits === "number") unanswered.set(id, edits);
  const name = nameOfTag(fiber.element.type as WidgetType, tag);
  if (name !== undefined && !fiber.props.disabled) raise(fiber, name, payload, commit);
}

/** Calls the handler prop `name` of a widget. `instance` replaces that of its address. */
export function raise(fiber: Fiber, name: string, payload: unknown, commit: number, instance?: Id): void {
  const handler = fiber.props[name];
  if (typeof handler !== "function") return;
  if (runtimeHandlers.has(handler)) {
    guard(handler as RuntimeHandler, payload as never, commit);
    return;
  }
  const id = (fiber.props.id as Id | undefined) ?? positionOf(fiber);
  const address = addressOf(fiber, (fiber.element.type as WidgetType).addressName, id, commit);
  deliverToHandler(handler as Handler, ownerAbove(fiber), {
    address: instance === undefined ? address : { ...address, instance },
    event: name.charAt(2).toLowerCase() + name.slice(3),
    payload,
  });
}

/** Tells the host which edits the app has seen, so that each control now takes the app's value, changed or not. */
export function answerEdits(): void {
  for (const [id, edits] of unanswered) {
    const fiber = listening.get(id);
    if (fiber !== undefined) setProps(id, fiber.element.type as WidgetType, {}, { edits });
  }
  unanswered.clear();
}
