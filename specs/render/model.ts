// Seeded random trees, and random edits to them.

const kinds = ["text", "text", "text", "column", "row", "plain", "stateful", "fragment", "array", "nothing"] as const;
const slotNames = ["root", "a", "b", "c"] as const;

export interface Item {
  readonly kind: (typeof kinds)[number] | "a" | "b" | "c";
  readonly key?: number | undefined;
  readonly label: string;
  readonly padding?: number | undefined;
  readonly children: readonly Item[];
}

export type Model = Record<(typeof slotNames)[number], readonly Item[]>;

/** Gives the first model, then one change after another. */
export function* changes(seed: number): Generator<Partial<Model>, never> {
  // Not `Random`, which is free to change: the recorded traces follow from this exact sequence.
  let state = seed * 7919;
  const below = (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const pick = <T>(options: readonly T[]) => options[below(options.length)] as T;

  // Keys come from a small range, so that some return after they have gone, and some are duplicates.
  const item = (slot: number, depth: number): Item => {
    const kind = pick([...kinds, ...slotNames.slice(slot + 1)]) as Item["kind"];
    const count = depth < 2 ? below(5) : 0;
    return {
      kind,
      key: below(5) === 0 ? undefined : below(40),
      label: `${pick(["a", "é", "😀"])}${below(1000)}`,
      padding: below(3) === 0 ? below(9) : undefined,
      children: Array.from({ length: count }, () => item(slot, depth + 1)),
    };
  };

  const edit = (items: readonly Item[], slot: number, depth: number): Item[] => {
    const next = [...items];
    const at = below(next.length);
    const chosen = next[at];
    const roll = below(20);
    if (chosen === undefined || roll < 4 || (depth === 0 && next.length < 4))
      next.splice(below(next.length + 1), 0, item(slot, depth));
    else if (roll < 6) next.splice(at, 1 + below(2));
    else if (roll < 9) next.splice(below(next.length), 0, ...next.splice(at, 1 + below(2)));
    else if (roll < 10) next.reverse();
    else if (roll < 11)
      return next
        .map((value) => ({ value, rank: below(100) }))
        .sort((x, y) => x.rank - y.rank)
        .map((x) => x.value);
    else if (roll < 12) return Array.from({ length: below(2) * below(14) }, () => item(slot, depth));
    else if (roll < 14) next[at] = { ...item(slot, depth), key: chosen.key, kind: chosen.kind };
    else next[at] = { ...chosen, children: edit(chosen.children, slot, depth + 1) };
    return next;
  };

  const model = Object.fromEntries(
    slotNames.map((name, slot) => [name, Array.from({ length: slot === 0 ? 8 : 3 }, () => item(slot, 0))]),
  ) as Model;
  yield { ...model };
  while (true) {
    const change: Partial<Model> = {};
    for (let count = 1 + below(4); count > 0; count--) {
      const slot = below(2) * below(slotNames.length);
      const name = slotNames[slot] as keyof Model;
      model[name] = edit(model[name], slot, 0);
      change[name] = model[name];
    }
    yield change;
  }
}

/** The texts that a model should show, worked out without the runtime. */
export function textsOf(model: Model, items: readonly Item[] = model.root): string[] {
  return items.flatMap(({ kind, label, children }) => {
    if (kind === "text") return [label];
    if (kind === "nothing") return [];
    return textsOf(model, kind === "a" || kind === "b" || kind === "c" ? model[kind] : children);
  });
}
