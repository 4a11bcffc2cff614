// Turns what a render returned into patches. `depth` is always that of the node that holds the fibers in hand.

import { quote } from "../host/quote.ts";
import { DIRTY, needsRun, stop } from "../reactive/graph.ts";
import { BREAK } from "../wire/cbor.ts";
import { writeByte } from "../wire/writer.ts";
import { forgetGap, nodeAfter } from "./anchor.ts";
import { type Child, type Element, type Props, toElement } from "./element.ts";
import {
  type ComponentFiber,
  eachNode,
  type Fiber,
  fibersBelow,
  firstNode,
  holderOf,
  listening,
  NO_CHILDREN,
  type StatefulType,
} from "./fiber.ts";
import { commonTail, continues, fewestMoves, matchChildren, skipUnchanged } from "./matching.ts";
import { beginInsert, beginNode, END, forgetNodes, writeClear, writeMove, writeRemove } from "./patches.ts";
import { resolveProps, writeChangedProps, writeWidget } from "./props.ts";
import { render } from "./render.ts";
import { keepShapes } from "./shapes.ts";
import type { WidgetType } from "./widget.ts";

/** In place of a holder's id: the node is being written inside its parent's, so it needs no patch of its own. */
const NESTED = -1;
/** A component at this position is a row of a list, whose props will be made again and again. */
const MANY = 16;

/** The components whose tracked reads have changed. */
export const staleFibers: ComponentFiber[] = [];

let lastSerial = 0;

/** `id` is 0, but for the fiber at the top of a screen. */
export function componentFiber(element: Element, parent: Fiber | null, index: number, id: number): ComponentFiber {
  return {
    props: element.props,
    element,
    id,
    parent,
    index,
    children: NO_CHILDREN,
    serial: ++lastSerial,
    flags: DIRTY,
    queue: staleFibers,
  };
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
    if (index === MANY) keepRowShapes(component);
    return component;
  }
  const varying = element.original === element.props ? element.varying : undefined;
  const props = varying ? element.props : resolveProps(element.props);
  if (holder !== NESTED) beginInsert(holder, before);
  const id = beginNode(depth + 1);
  // In the order of a component's fields, so that the same kept shapes serve both.
  const fiber: Fiber = { props, element, id, parent, index, children: NO_CHILDREN };
  const tags = type.tags;
  if (writeWidget(type, props, varying) || tags.edits !== undefined) listening.set(id, fiber);
  if (tags.children === undefined) mountChildren(fiber, props.children as Child, depth + 1, NESTED, END);
  writeByte(BREAK);
  return fiber;
}

function keepRowShapes(row: Fiber): void {
  for (const { element } of fibersBelow(row, [row])) if (element.varying) keepShapes(element.varying, element.props);
}

function listOf(output: Child): readonly Child[] {
  return Array.isArray(output) ? output : output === undefined ? NO_CHILDREN : [output];
}

function mountChildren(parent: Fiber, output: Child, depth: number, holder: number, before: number): void {
  if (output === undefined) return;
  if ((output as Element | null)?.type !== undefined) {
    parent.children = [mount(output as Element, parent, 0, depth, holder, before)];
    return;
  }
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
  let props = element.props;
  const old = fiber.element;
  fiber.element = element;
  if (props === before) return;
  if (fiber.id === 0) {
    if (sameProps(before, props)) return;
    fiber.props = props;
    const component = fiber as ComponentFiber;
    if (fiber.instance === undefined || fiber.instance.update(props) || needsRun(component)) rerender(component, depth);
    return;
  }
  const type = fiber.element.type as WidgetType;
  const varying = element.original === props ? element.varying : undefined;
  const names = varying === old.varying && old.original === old.props ? varying?.names : undefined;
  if (!varying) props = resolveProps(props);
  fiber.props = props;
  if (writeChangedProps(fiber.id, type, before, props, names)) listening.set(fiber.id, fiber);
  if (type.tags.children === undefined) diffChildren(fiber, props.children as Child, depth + 1);
}

/** Ends these fibers and all below them, without a patch. Gives the number of their nodes. */
export function unmount(fibers: Fiber["children"]): number {
  let nodes = 0;
  for (let i = 0, count = fibers.length; i < count; i++) {
    const fiber = fibers[i];
    if (!fiber) continue;
    const children = fiber.children;
    if (children !== NO_CHILDREN) {
      nodes += unmount(children);
      // With no cycle left the engine frees them at once, which costs far less than finding them later.
      if (fiber.instance === undefined) fiber.children = NO_CHILDREN;
    }
    if (fiber.id === 0) {
      stop(fiber as ComponentFiber);
      fiber.instance?.end?.();
    } else {
      listening.delete(fiber.id);
      nodes++;
    }
  }
  return nodes;
}

function diffChildren(parent: Fiber, output: Child, depth: number): void {
  const old = parent.children;
  const items = listOf(output);
  const shared = Math.min(items.length, old.length);
  let start = 0;
  while (start < shared) {
    const fiber = old[start] as Fiber | null;
    const element = toElement(items[start]);
    if (fiber === null || element === null ? fiber !== element : !continues(fiber, element)) break;
    if (fiber !== null) update(fiber, element as Element, depth);
    start = element?.key === undefined ? start + 1 : skipUnchanged(old, items, start + 1);
  }
  if (start < items.length || start < old.length) rearrange(parent, items, start, depth);
}

/** Removes, then moves, then updates and mounts in the order of the page, so that setups run in that order. */
function rearrange(parent: Fiber, items: readonly Child[], start: number, depth: number): void {
  const old = parent.children;
  const tail = commonTail(old, items, start);
  const end = old.length - tail;
  const [matched, gone] = matchChildren(old.slice(0, end), items.slice(0, items.length - tail), start);
  const children = matched.concat(old.slice(end));
  removeChildren(parent, gone, end - start > 1 && firstNode(old[start] ?? null) !== END && !children.some(Boolean));
  moveChildren(parent, children, fewestMoves(matched, start));

  parent.children = children;
  const holder = holderOf(parent);
  let before: number | undefined;
  for (let i = start; i < items.length; i++) {
    const fiber = children[i] as Fiber | null;
    const element = toElement(items[i]);
    if (fiber !== null) {
      fiber.index = i;
      update(fiber, element as Element, depth);
      i = skipUnchanged(children, items, i + 1) - 1;
      before = undefined;
    } else if (element !== null) {
      before ??= nodeAfter(parent, i);
      children[i] = mount(element, parent, i, depth, holder, before);
    }
  }
  forgetGap(children);
}

/** @param all whether they are all of its children, and so many that one patch for the lot is shorter */
function removeChildren(parent: Fiber, gone: Fiber["children"], all: boolean): void {
  let holder = parent;
  while (holder.id === 0 && holder.parent?.children.length === 1) holder = holder.parent;
  if (all && holder.id !== 0) writeClear(holder.id);
  else for (const fiber of gone) if (fiber) eachNode(fiber, writeRemove);
  forgetNodes(unmount(gone));
}

/** @param moving positions, last first */
function moveChildren(parent: Fiber, children: readonly (Fiber | null)[], moving: readonly number[]): void {
  if (moving.length === 0) return;
  let before = parent.id === 0 ? nodeAfter(parent.parent as Fiber, parent.index) : END;
  // `before` is the first node from this position on.
  let known = children.length;
  for (const at of moving) {
    let next = END;
    for (let i = at + 1; i < known && next === END; i++) next = firstNode(children[i] as Fiber | null);
    before = next || before;
    known = at + 1;
    eachNode(children[at] as Fiber, (id) => writeMove(id, before));
  }
}
