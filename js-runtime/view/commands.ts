import type { Id } from "../events/address.ts";
import type { Lifetime } from "../events/lifetime.ts";
import { COMMAND_BLUR, COMMAND_FOCUS, COMMAND_SCROLL_TO, OUTPUT_COMMAND } from "../generated/protocol.ts";
import { log } from "../host/outbox.ts";
import { quote } from "../host/quote.ts";
import { type SideTable, sideTable } from "../host/side-table.ts";
import { sameValue } from "../wire/values.ts";
import { type Fiber, fibersBelow } from "./fiber.ts";
import type { WidgetType } from "./widget.ts";

/** Where to look for a command's widget, asked at the end of the turn. */
export type Scope = () => Fiber | undefined;

export const scopes: SideTable<Lifetime, Scope> = /* @__PURE__ */ sideTable();

/** The widget below `top` with this id. `markers` are members that only the widgets of the wanted kinds have. */
export function findWidget(top: Fiber, id: Id, markers: readonly string[]): Fiber | undefined {
  const obeys = (fiber: Fiber): boolean =>
    markers.some((name) => (fiber.element.type as WidgetType).tags?.[name] !== undefined);
  return fibersBelow(top).find((candidate) => obeys(candidate) && sameValue(candidate.props.id, id));
}

/** Each gives its outputs. They wait for the end of the turn, so a command can name what its handler just revealed. */
const pending: (() => unknown[][])[] = [];

export function queueCommands(resolve: () => unknown[][]): void {
  pending.push(resolve);
}

function commandWidget(
  scope: Scope,
  id: Id,
  markers: string[],
  kind: string,
  command: number,
  argument: unknown,
): void {
  pending.push(() => {
    const top = scope();
    if (top === undefined) return [];
    const fiber = findWidget(top, id, markers);
    if (fiber === undefined) log("warn", `There is no ${kind} with the id ${quote(id)} here.`);
    return fiber ? [[OUTPUT_COMMAND, command, fiber.id, argument]] : [];
  });
}

export function focus(scope: Scope, id: Id): void {
  commandWidget(scope, id, ["onSubmit"], "text field", COMMAND_FOCUS, null);
}

export function blur(): void {
  pending.push(() => [[OUTPUT_COMMAND, COMMAND_BLUR, 0, null]]);
}

export function scrollTo(scope: Scope, id: Id, index: number): void {
  if (!Number.isSafeInteger(index)) throw new TypeError(`scrollTo needs a whole index, but got ${quote(index)}`);
  commandWidget(
    scope,
    id,
    ["onScroll", "onPageChange"],
    "List, Scroll or Carousel",
    COMMAND_SCROLL_TO,
    Math.max(0, index),
  );
}

export function takeCommands(): unknown[][] {
  return pending.splice(0).flatMap((resolve) => resolve());
}
