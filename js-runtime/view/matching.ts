import type { Element } from "./element.ts";
import type { Fiber } from "./fiber.ts";

/** Whether an element continues the fiber that was at its position. */
export function continues(fiber: Fiber, element: Element): boolean {
  return (
    fiber.type === element.type &&
    fiber.key === element.key &&
    (element.key !== undefined || fiber.site === element.site)
  );
}

/**
 * Gives each element its old fiber, or null if it is new. Positions before `start` are known to match.
 * It nulls each fiber that it takes from `unclaimed`, so what is left there from `start` on has gone.
 */
export function matchChildren(
  unclaimed: (Fiber | null)[],
  elements: readonly (Element | null)[],
  start: number,
): (Fiber | null)[] {
  const matched = unclaimed.slice(0, start);
  const seeking: number[] = [];
  for (let i = start; i < elements.length; i++) {
    const element = elements[i] ?? null;
    const fiber = unclaimed[i] ?? null;
    const stays = fiber !== null && element !== null && continues(fiber, element);
    matched.push(stays ? fiber : null);
    if (stays) unclaimed[i] = null;
    else if (element?.key !== undefined) seeking.push(i);
  }
  if (seeking.length === 0 || unclaimed.length === start) return matched;

  // Siblings may share a key, as widgets of two kinds or by mistake, so each key leads to a chain of positions.
  const firstWithKey = new Map<unknown, number>();
  const nextWithKey = new Map<number, number>();
  for (let i = unclaimed.length - 1; i >= start; i--) {
    const key = unclaimed[i]?.key;
    if (key === undefined) continue;
    const later = firstWithKey.get(key);
    if (later !== undefined) nextWithKey.set(i, later);
    firstWithKey.set(key, i);
  }
  for (const i of seeking) {
    const { type, key } = elements[i] as Element;
    let at = firstWithKey.get(key);
    while (at !== undefined && unclaimed[at]?.type !== type) at = nextWithKey.get(at);
    if (at === undefined) continue;
    matched[i] = unclaimed[at] as Fiber;
    unclaimed[at] = null;
  }
  return matched;
}

/**
 * The fewest fibers that must move to turn their old order, in their `index`, into the order given: all but a longest
 * increasing subsequence. Positions before `start` are known to stay.
 */
export function fewestMoves(fibers: readonly (Fiber | null)[], start: number): Set<Fiber> {
  /** `ends[n]` is the position of the fiber with the least old index that ends an increasing run of n + 1. */
  const ends: number[] = [];
  const previous: number[] = [];
  const oldIndex = (run: number): number => (fibers[ends[run] as number] as Fiber).index;
  let kept = 0;
  for (let i = start; i < fibers.length; i++) {
    const fiber = fibers[i] ?? null;
    if (fiber === null) {
      previous.push(-1);
      continue;
    }
    let low = ends.length;
    if (low > 0 && oldIndex(low - 1) > fiber.index) {
      let high = low - 1;
      for (low = 0; low < high; ) {
        const middle = (low + high) >> 1;
        if (oldIndex(middle) < fiber.index) low = middle + 1;
        else high = middle;
      }
    }
    previous.push(low > 0 ? (ends[low - 1] as number) : -1);
    ends[low] = i;
    kept++;
  }

  const moving = new Set<Fiber>();
  if (kept === ends.length) return moving;
  let staying = ends.at(-1);
  for (let i = fibers.length - 1; i >= start; i--) {
    const fiber = fibers[i] ?? null;
    if (i === staying) staying = previous[i - start];
    else if (fiber !== null) moving.add(fiber);
  }
  return moving;
}
