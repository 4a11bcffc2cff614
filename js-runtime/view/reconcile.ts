// Turns what a render returned into patches. `depth` is always that of the node that holds the fibers in hand.

import { quote } from "../host/quote.ts";
import { DIRTY, needsRun, stop, track } from "../reactive/graph.ts";
import { BREAK } from "../wire/cbor.ts";
import { writeByte } from "../wire/writer.ts";
import { forgetGap, nodeAfter } from "./anchor.ts";
import { type Child, type Element, type Props, toElement } from "./element.ts";
import {
  type ComponentFiber,
  eachNode,
  type Fiber,
  firstNode,
  holderOf,
  listening,
  NO_CHILDREN,
  type StatefulType,
} from "./fiber.ts";
import { continues, fewestMoves, matchChildren } from "./matching.ts";
import { beginInsert, beginNode, END, forgetNodes, writeClear, writeMove, writeRemove } from "./patches.ts";
import { resolveProps, writeChangedProps, writeProps } from "./props.ts";
import type { WidgetType } from "./widget.ts";

/** In place of a holder's id: the node is being written inside its parent's, so it needs no patch of its own. */
const NESTED = -1;

/** The components whose tracked reads have changed. */
export const staleFibers: ComponentFiber[] = [];

let lastSerial = 0;

/** `id` is 0, but for the fiber at the top of a screen. */
export function componentFiber(element: Element, parent: Fiber | null, index: number, id: number): ComponentFiber {
  const { type, key, site, props } = element;
  return {
    type,
    key,
    site,
    id,
    parent,
    index,
    props,
    children: NO_CHILDREN,
    instance: undefined,
    serial: ++lastSerial,
    flags: DIRTY,
    deps: undefined,
    depsTail: undefined,
    queue: staleFibers,
  };
}

function render(fiber: ComponentFiber): Child {
  return track(fiber, fiber.instance === undefined ? fiber.type : fiber.instance.render, fiber.props as never);
}

export function rerender(fiber: ComponentFiber, depth: number): void {
  diffChildren(fiber, render(fiber), depth);
}

function mount(element: Element, parent: Fiber, index: number, depth: number, holder: number, before: number): Fiber {
  const type = element.type as WidgetType & StatefulType;
  if (typeof type !== "function") throw new TypeError(`Cannot draw ${quote(element)}. Put text inside a Text.`);
  if (type.tag === undefined) {
    const component = componentFiber(element, parent, index, 0);
    if (type.create !== undefined) component.instance = type.create(component);
    mountChildren(component, render(component), depth, holder, before);
    return component;
  }
  const props = resolveProps(element.props);
  if (holder !== NESTED) beginInsert(holder, before);
  const id = beginNode(type.tag, depth + 1);
  const fiber: Fiber = { type, key: element.key, site: element.site, id, parent, index, props, children: NO_CHILDREN };
  if (writeProps(type, props) || type.tags.edits !== undefined) listening.set(id, fiber);
  if (type.tags.children === undefined) mountChildren(fiber, props.children as Child, depth + 1, NESTED, END);
  writeByte(BREAK);
  return fiber;
}

function listOf(output: Child): readonly Child[] {
  return Array.isArray(output) ? output : output === undefined ? NO_CHILDREN : [output];
}

function mountChildren(parent: Fiber, output: Child, depth: number, holder: number, before: number): void {
  if (output === undefined) return;
  const items = listOf(output);
  const children: (Fiber | null)[] = [];
  parent.children = children;
  for (let i = 0; i < items.length; i++) {
    const element = toElement(items[i]);
    children[i] = element === null ? null : mount(element, parent, i, depth, holder, before);
  }
}

function sameProps(a: Props, b: Props): boolean {
  for (const name in b) if (a[name] !== b[name]) return false;
  for (const name in a) if (!(name in b)) return false;
  return true;
}

function update(fiber: Fiber, element: Element, depth: number): void {
  const before = fiber.props;
  if (element.props === before) return;
  if (fiber.id === 0) {
    if (sameProps(before, element.props)) return;
    fiber.props = element.props;
    const component = fiber as ComponentFiber;
    if (fiber.instance === undefined || fiber.instance.update(element.props) || needsRun(component)) {
      rerender(component, depth);
    }
    return;
  }
  const type = fiber.type as WidgetType;
  const props = resolveProps(element.props);
  fiber.props = props;
  if (writeChangedProps(fiber.id, type, before, props)) listening.set(fiber.id, fiber);
  if (type.tags.children === undefined) diffChildren(fiber, props.children as Child, depth + 1);
}

/** Ends a fiber and all below it, without a patch. */
export function unmount(fiber: Fiber): void {
  const children = fiber.children;
  for (let i = 0; i < children.length; i++) if (children[i]) unmount(children[i] as Fiber);
  if (fiber.id !== 0) {
    listening.delete(fiber.id);
    forgetNodes(1);
  } else {
    stop(fiber as ComponentFiber);
    fiber.instance?.owner?.end();
  }
}

function diffChildren(parent: Fiber, output: Child, depth: number): void {
  const old = parent.children;
  const items = listOf(output);
  const shared = Math.min(items.length, old.length);
  let start = 0;
  for (; start < shared; start++) {
    const fiber = old[start] as Fiber | null;
    const element = toElement(items[start]);
    if (fiber === null && element === null) continue;
    if (fiber === null || element === null || !continues(fiber, element)) break;
    update(fiber, element, depth);
  }
  if (start < items.length || start < old.length) rearrange(parent, items.map(toElement), start, depth);
}

/** Removes, then moves, then updates and mounts in the order of the page, so that setups run in that order. */
function rearrange(parent: Fiber, elements: readonly (Element | null)[], start: number, depth: number): void {
  const gone = parent.children.slice();
  const children = matchChildren(gone, elements, start);
  removeChildren(parent, gone, start, !children.some(Boolean));
  moveChildren(parent, children, start);

  parent.children = children;
  const holder = holderOf(parent);
  let before: number | undefined;
  for (let i = start; i < elements.length; i++) {
    const fiber = children[i] as Fiber | null;
    const element = elements[i] ?? null;
    if (fiber !== null) {
      fiber.index = i;
      update(fiber, element as Element, depth);
      before = undefined;
    } else if (element !== null) {
      before ??= nodeAfter(parent, i);
      children[i] = mount(element, parent, i, depth, holder, before);
    }
  }
  forgetGap(children);
}

function removeChildren(parent: Fiber, gone: readonly (Fiber | null)[], start: number, noneStays: boolean): void {
  let holder = parent;
  while (holder.id === 0 && holder.parent?.children.length === 1) holder = holder.parent;
  const clears = noneStays && holder.id !== 0 && gone.length - start > 1 && firstNode(gone[start] ?? null) !== END;
  if (clears) writeClear(holder.id);
  for (let i = start; i < gone.length; i++) {
    const fiber = gone[i] as Fiber | null;
    if (fiber === null) continue;
    if (!clears) eachNode(fiber, writeRemove);
    unmount(fiber);
  }
}

function moveChildren(parent: Fiber, children: readonly (Fiber | null)[], start: number): void {
  const moving = fewestMoves(children, start);
  if (moving.size === 0) return;
  let before = parent.id === 0 ? nodeAfter(parent.parent as Fiber, parent.index) : END;
  for (let i = children.length - 1; i >= start; i--) {
    const fiber = children[i] as Fiber | null;
    if (fiber === null) continue;
    if (moving.has(fiber)) eachNode(fiber, (id) => writeMove(id, before));
    before = firstNode(fiber) || before;
  }
}
