import type { Entity } from "../define/entity.ts";
import type { Matchers } from "../query/matcher.ts";
import type { Shape } from "../storage/shape.ts";
import type { Store } from "../storage/store.ts";
import type { Attempt } from "./faults.ts";

/** Gives a function that moves all timers on. It runs just before a frame's systems, so they see its events. */
export function countdown(
  store: Store,
  matchers: Matchers,
  send: (event: unknown) => void,
  attempt: Attempt,
): (delta: number) => void {
  const timers = store.tables
    .filter(({ definition }) => definition.alarm !== undefined)
    .map((table) => ({ table, matcher: matchers([table], {}) }));
  return (delta) => {
    const due: { readonly at: number; readonly name: string; readonly ring: () => void }[] = [];
    for (const { table, matcher } of timers) {
      const [remaining, every] = table.columns as [number[], number[]];
      const { name, alarm } = table.definition;
      const slots = matcher.slots();
      for (let i = 0; i < slots.length; i++) {
        const slot = slots[i] as number;
        let at = remaining[slot] as number;
        if (at <= delta) {
          const entity = store.handles[slot] as Entity;
          const interval = every[slot] as number;
          do {
            due.push({ at, name, ring: () => send(alarm?.(entity)) });
            at += interval;
          } while (interval >= 1 && at <= delta);
          if (!(interval >= 1)) {
            table.drop(slot);
            store.move(slot, store.shapes.toggled(store.shapeOf[slot] as Shape, table));
          }
        }
        remaining[slot] = at - delta;
      }
    }
    for (const { name, ring } of due.sort((a, b) => a.at - b.at)) attempt(`The timer "${name}"`, ring);
  };
}
