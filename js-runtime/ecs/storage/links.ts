/** For each slot, its relatives in the order of linking, each with the link's number. */
export type Edges = Map<number, Map<number, number>>;

function connect(edges: Edges, from: number, to: number, number: number): void {
  edges.set(from, (edges.get(from) ?? new Map<number, number>()).set(to, number));
}

function disconnect(edges: Edges, from: number, to: number): void {
  const relatives = edges.get(from);
  if (relatives?.delete(to) && relatives.size === 0) edges.delete(from);
}

/** The links between slots, in both directions. */
export class Links {
  readonly down: Edges = new Map();
  readonly up: Edges = new Map();
  /** How many were ever made. */
  made = 0;

  link(parent: number, child: number): void {
    if (this.down.get(parent)?.has(child)) return;
    connect(this.down, parent, child, this.made);
    connect(this.up, child, parent, this.made++);
  }

  unlink(parent: number, child: number): void {
    disconnect(this.down, parent, child);
    disconnect(this.up, child, parent);
  }

  isolate(slot: number): void {
    if (this.down.has(slot)) for (const child of relatives(this.down, [slot])) this.unlink(slot, child);
    if (this.up.has(slot)) for (const parent of relatives(this.up, [slot])) this.unlink(parent, slot);
  }

  /** Oldest first. Making them again in this order gives every list of children and of parents its order. */
  all(): [parent: number, child: number, number: number][] {
    const links: [number, number, number][] = [];
    for (const [parent, children] of this.down) for (const [child, n] of children) links.push([parent, child, n]);
    return links.sort((a, b) => a[2] - b[2]);
  }
}

/** Those one link away from any of `slots`, each once. */
export function relatives(edges: Edges, slots: readonly number[]): number[] {
  const found = slots.flatMap((slot) => [...(edges.get(slot)?.keys() ?? [])]);
  return slots.length > 1 ? [...new Set(found)] : found;
}

const SEVERAL = -1;

/**
 * Those any number of links away from any of `starts`, nearest first and each once. A cycle does not make a slot its
 * own relative, but it may be another start's. So the walk carries its origin, and passes a slot at most twice.
 */
export function reachable(edges: Edges, starts: readonly number[]): number[] {
  const origins = new Map(starts.map((slot) => [slot, slot]));
  const slots = [...origins.keys()];
  const from = [...slots];
  const found = new Set<number>();
  for (let i = 0; i < slots.length; i++) {
    const origin = from[i] as number;
    for (const next of edges.get(slots[i] as number)?.keys() ?? []) {
      const known = origins.get(next);
      if (known === origin || known === SEVERAL) continue;
      origins.set(next, known === undefined ? origin : SEVERAL);
      found.add(next);
      slots.push(next);
      from.push(origin);
    }
  }
  return [...found];
}
