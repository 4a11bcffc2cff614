import type { Lifetime } from "../events/lifetime.ts";
import type { Watcher } from "../reactive/graph.ts";
import type { Child, Element, Props } from "./element.ts";
import { END } from "./patches.ts";

/** A mounted element. A widget's fiber has one node; a component's stands for the nodes of its children. */
export interface Fiber {
  /** The newest that it was given. */
  element: Element;
  /** The node's id, or 0 for a component. The fiber at the top of a screen renders, and has the screen's node too. */
  readonly id: number;
  readonly parent: Fiber | null;
  index: number;
  props: Props;
  /** A child that draws nothing keeps its position, as null. */
  children: readonly (Fiber | null)[];
  instance?: Instance | undefined;
}

export interface ComponentFiber extends Fiber, Watcher {
  /** Rises with each fiber made, so an ancestor's is always the smaller. */
  readonly serial: number;
  /** The keyed components that its last render made, if any. */
  rows?: readonly Element[] | undefined;
}

/** What a stateful component keeps between renders. */
export interface Instance {
  readonly render: () => Child;
  readonly owner?: Lifetime;
  /** Takes new props, and says whether it must render whatever it has tracked. */
  update(props: Props): boolean;
  /** Called when its fiber is removed. */
  end?(): void;
}

export interface StatefulType {
  readonly create?: (fiber: Fiber) => Instance;
}

export const NO_CHILDREN: readonly never[] = [];

/** The nodes from which the host may send an event, by id. */
export const listening: Map<number, Fiber> = /* @__PURE__ */ new Map();

export function topOf(fiber: Fiber): Fiber {
  let top = fiber;
  while (top.parent !== null) top = top.parent;
  return top;
}

/** The nearest owner above a fiber. There always is one, since the top of a screen has the screen's. */
export function ownerAbove(fiber: Fiber): Lifetime {
  let ancestor = fiber.parent as Fiber;
  while (ancestor.instance?.owner === undefined) ancestor = ancestor.parent as Fiber;
  return ancestor.instance.owner;
}

/** The id of the node that holds the nodes of this fiber's children. */
export function holderOf(fiber: Fiber): number {
  let holder = fiber;
  while (holder.id === 0) holder = holder.parent as Fiber;
  return holder.id;
}

/** The id of the first node that a fiber stands for, or `END` if it stands for none. */
export function firstNode(fiber: Fiber | null): number {
  if (fiber === null) return END;
  if (fiber.id !== 0) return fiber.id;
  for (const child of fiber.children) {
    const id = firstNode(child);
    if (id !== END) return id;
  }
  return END;
}

/** Calls `visit` with each topmost node that a fiber stands for, in order. */
export function eachNode(fiber: Fiber, visit: (id: number) => void): void {
  if (fiber.id !== 0) visit(fiber.id);
  else for (const child of fiber.children) if (child !== null) eachNode(child, visit);
}

/** All the fibers below `top`, in the order of the page. */
export function fibersBelow(top: Fiber | undefined, found: Fiber[] = []): Fiber[] {
  for (const child of top?.children ?? NO_CHILDREN) {
    if (child === null) continue;
    found.push(child);
    fibersBelow(child, found);
  }
  return found;
}
