import { type Child, type Element, toElement } from "./element.ts";
import type { Fiber } from "./fiber.ts";

/** Whether an element continues the fiber that was at its position. */
export function continues({ element: old }: Fiber, element: Element): boolean {
  return (
    old.type === element.type && old.key === element.key && (element.key !== undefined || old.site === element.site)
  );
}

/**
 * Passes over the children that are the very elements that their fibers have, as most rows of a list are. It gives each
 * fiber its position as its `index`, and returns the first position from `start` on that needs a closer look.
 */
export function skipUnchanged(fibers: readonly (Fiber | null)[], items: readonly Child[], start: number): number {
  for (let i = start; ; i++) {
    const fiber = fibers[i];
    if (!fiber || fiber.element !== items[i]) return i;
    fiber.index = i;
  }
}

/** How many of the last children, after `start`, are keyed elements that continue as many of the last fibers. */
export function commonTail(fibers: readonly (Fiber | null)[], items: readonly Child[], start: number): number {
  const shift = fibers.length - items.length;
  const least = Math.max(start, start - shift);
  let i = items.length - 1;
  for (; i >= least; i--) {
    const old = fibers[i + shift]?.element;
    const element = items[i] as Element | undefined;
    if (old?.key === undefined || (old !== element && (old.key !== element?.key || old.type !== element.type))) break;
  }
  return items.length - 1 - i;
}

/**
 * Gives each child its old fiber, or null if it is new or draws nothing. Positions before `start` are known to match.
 * `gone` has the fibers that no child continues, in order and among nulls.
 */
export function matchChildren(
  fibers: Fiber["children"],
  items: readonly Child[],
  start: number,
): [matched: (Fiber | null)[], gone: (Fiber | null)[]] {
  const matched = fibers.slice(0, items.length);
  const shared = matched.length;
  const displaced: (Fiber | null)[] = [];
  const seeking: number[] = [];
  for (let i = start; i < shared; i++) {
    const fiber = matched[i] as Fiber | null;
    if (fiber !== null && fiber.element === items[i]) continue;
    const element = toElement(items[i]);
    if (fiber && element && continues(fiber, element)) continue;
    matched[i] = null;
    if (fiber) displaced.push(fiber);
    if (element?.key !== undefined) seeking.push(i);
  }
  const gone = displaced.concat(fibers.slice(shared));
  // With no old fiber left, as when a list is filled or added to, there is nothing to look for.
  if (gone.length === 0) return [matched.concat(Array(items.length - shared).fill(null)), gone];
  for (let i = shared; i < items.length; i++) {
    matched[i] = null;
    if (toElement(items[i])?.key !== undefined) seeking.push(i);
  }
  if (seeking.length > 0) claimByKey(gone, items, seeking, matched);
  return [matched, gone];
}

/** Moves a fiber from `unclaimed` to `matched` for each of the positions in `seeking` whose key and type it has. */
function claimByKey(
  unclaimed: (Fiber | null)[],
  items: readonly Child[],
  seeking: readonly number[],
  matched: (Fiber | null)[],
): void {
  // Siblings may share a key, as widgets of two kinds or by mistake, so each key leads to a chain of positions.
  const firstWithKey = new Map<unknown, number>();
  const nextWithKey = new Map<number, number>();
  for (let i = unclaimed.length - 1; i >= 0; i--) {
    const key = unclaimed[i]?.element.key;
    if (key === undefined) continue;
    const later = firstWithKey.get(key);
    if (later !== undefined) nextWithKey.set(i, later);
    firstWithKey.set(key, i);
  }
  for (const i of seeking) {
    const { type, key } = items[i] as Element;
    let at = firstWithKey.get(key);
    while (at !== undefined && unclaimed[at]?.element.type !== type) at = nextWithKey.get(at);
    if (at === undefined) continue;
    matched[i] = unclaimed[at] as Fiber;
    unclaimed[at] = null;
  }
}

/**
 * The positions, last first, of the fewest fibers that must move to turn their old order, in their `index`, into the
 * order given: all but a longest increasing subsequence. Positions before `start` are known to stay.
 */
export function fewestMoves(fibers: readonly (Fiber | null)[], start: number): number[] {
  /** `ends[n]` is the position of the fiber with the least old index that ends an increasing run of n. */
  const ends = [-1];
  const previous = new Int32Array(fibers.length);
  let longest = 0;
  let endOfLongest = -1;
  let inOrder = true;
  for (let i = start; i < fibers.length; i++) {
    const fiber = fibers[i] as Fiber | null;
    if (fiber === null) continue;
    const index = fiber.index;
    let length = longest + 1;
    if (index < endOfLongest) {
      inOrder = false;
      for (let low = 1; low < length; ) {
        const middle = (low + length) >> 1;
        if ((fibers[ends[middle] as number] as Fiber).index < index) low = middle + 1;
        else length = middle;
      }
    }
    previous[i] = ends[length - 1] as number;
    ends[length] = i;
    if (length >= longest) {
      longest = length;
      endOfLongest = index;
    }
  }

  const moving: number[] = [];
  if (inOrder) return moving;
  let staying = ends[longest];
  for (let i = fibers.length - 1; i >= start; i--) {
    if (i === staying) staying = previous[i];
    else if (fibers[i] !== null) moving.push(i);
  }
  return moving;
}
