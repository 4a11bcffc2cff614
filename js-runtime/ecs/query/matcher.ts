import type { Scope } from "../access/scope.ts";
import type { Kind } from "../define/component.ts";
import { checkOptions } from "../options.ts";
import type { Shape } from "../storage/shape.ts";
import { type Store, slotsIn } from "../storage/store.ts";
import type { Table } from "../storage/table.ts";

export interface Branch {
  readonly with?: readonly Kind[];
  readonly without?: readonly Kind[];
}

export interface Filters extends Branch, Scope {
  /** Further branches. An entity matches if it fits `with` and `without`, where either is given, or any of these. */
  readonly orWith?: readonly Branch[];
}

/** Table ids. */
type Condition = readonly [present: readonly number[], absent: readonly number[]];

/** The entities that fit any of some conditions. It lists them again only when one of their shapes has changed. */
export class Matcher {
  readonly ordered: boolean;
  readonly #store: Store;
  readonly #conditions: readonly Condition[];
  readonly #shapes: Shape[] = [];
  /** For each of the store's shapes that it has looked at, whether that fits. */
  readonly #verdicts = new Map<Shape | undefined, boolean>();
  #slots: readonly number[] = [];
  #listedAt = 0;

  constructor(store: Store, conditions: readonly Condition[]) {
    this.#store = store;
    this.#conditions = conditions;
    this.ordered = conditions.some(([present]) => present.some((id) => store.tables[id]?.definition.options.ordered));
  }

  fits(slot: number): boolean {
    const shape = this.#store.shapeOf[slot];
    const verdict = this.#verdicts.get(shape);
    if (verdict !== undefined || shape === undefined) return verdict === true;
    this.#meetShapes();
    return this.#verdicts.get(shape) === true;
  }

  #meetShapes(): void {
    const { all } = this.#store.shapes;
    while (this.#verdicts.size < all.length) {
      const shape = all[this.#verdicts.size] as Shape;
      const has = (id: number): boolean => shape.has[id] === true;
      const fits =
        shape.tables.length > 0 &&
        this.#conditions.some(([present, absent]) => present.every(has) && !absent.some(has));
      this.#verdicts.set(shape, fits);
      if (fits) this.#shapes.push(shape);
    }
  }

  /** The list is never changed afterwards, so a loop can hold it. */
  slots(): readonly number[] {
    const store = this.#store;
    if (this.#listedAt === store.clock) return this.#slots;
    this.#meetShapes();
    if (this.#shapes.some(({ changed }) => changed > this.#listedAt)) {
      const slots = slotsIn(this.#shapes.filter((shape) => shape.slots.length > 0));
      this.#slots = this.ordered ? store.inEntityOrder(slots) : slots;
    }
    this.#listedAt = store.clock;
    return this.#slots;
  }
}

export type Matchers = (required: readonly Table[], filters: Filters) => Matcher;

/** Equal queries share a matcher, so one that is written out in a system costs little each frame. */
export function matchers(store: Store): Matchers {
  const known = new Map<string, Matcher>();
  const ids = (kinds: readonly Kind[] = []): number[] => {
    if (!Array.isArray(kinds)) throw new TypeError("with and without each take a list of kinds of component.");
    return kinds.map((kind) => store.table(kind).id);
  };
  return (required, filters) => {
    const { orWith = [] } = filters;
    for (const branch of orWith) checkOptions(branch, ["with", "without"], "A branch of orWith");
    const branches = filters.with || filters.without || orWith.length === 0 ? [filters, ...orWith] : orWith;
    const always = required.map(({ id }) => id);
    const conditions = branches.map((branch): Condition => [always.concat(ids(branch.with)), ids(branch.without)]);
    const key = JSON.stringify(conditions);
    let matcher = known.get(key);
    if (matcher === undefined) {
      matcher = new Matcher(store, conditions);
      known.set(key, matcher);
    }
    return matcher;
  };
}
