import { quote } from "../../host/quote.ts";
import { recordsOf } from "../access/locate.ts";
import { type Narrow, narrowing, scopeNames } from "../access/scope.ts";
import type { Kind } from "../define/component.ts";
import { Entity } from "../define/entity.ts";
import { atMostOne } from "../errors.ts";
import { checkOptions } from "../options.ts";
import type { Store } from "../storage/store.ts";
import type { Table } from "../storage/table.ts";
import type { Column, Optional } from "./columns.ts";
import type { Filters, Matcher, Matchers } from "./matcher.ts";

const filterNames = ["with", "without", "orWith", ...scopeNames];

/** What a `Query` is when the program runs. */
export class Selection {
  readonly #store: Store;
  readonly #matcher: Matcher;
  readonly #narrow: Narrow | undefined;
  /** For each column, what gives a slot's cell. */
  readonly #cells: ((slot: number) => unknown)[] = [];
  /** Undefined for a column that has no raw form. */
  readonly #raw: unknown[] = [];

  constructor(store: Store, matchers: Matchers, columns: readonly Column[], filters: Filters | undefined) {
    if (!Array.isArray(columns)) throw new TypeError(`select takes a list of columns, not ${quote(columns)}.`);
    if (filters !== undefined) checkOptions(filters, filterNames, "select");
    const required: Table[] = [];
    for (const column of columns) {
      if (column === Entity) {
        this.#cells.push((slot) => store.handles[slot]);
        this.#raw.push(store.handles);
        continue;
      }
      const isOptional = (column as Optional | undefined)?.column === "optional";
      const table = store.table(isOptional ? (column as Optional).kind : (column as Kind));
      const { records } = table;
      const cell = table.many
        ? (slot: number): unknown => recordsOf(table, slot)
        : (slot: number): unknown => records[slot] ?? table.record(slot);
      this.#cells.push(isOptional ? (slot) => (store.holds(slot, table) ? cell(slot) : null) : cell);
      this.#raw.push(isOptional || table.many ? undefined : table.raw);
      if (!isOptional) required.push(table);
    }
    this.#store = store;
    this.#matcher = matchers(required, filters ?? {});
    this.#narrow = filters && narrowing(store, filters);
  }

  #slots(): readonly number[] {
    const matcher = this.#matcher;
    if (this.#narrow === undefined) return matcher.slots();
    const slots = this.#narrow(() => matcher.slots()).filter((slot) => matcher.fits(slot));
    return matcher.ordered ? this.#store.inEntityOrder(slots) : slots;
  }

  *[Symbol.iterator](): Iterator<unknown[]> {
    const store = this.#store;
    const cells = this.#cells;
    const width = cells.length;
    const [first, second] = cells as [(slot: number) => unknown, (slot: number) => unknown];
    const slots = this.#slots();
    const began = store.clock;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i] as number;
      if (store.clock !== began && ((store.born[slot] as number) > began || !this.#matcher.fits(slot))) continue;
      // In QuickJS a literal is much cheaper than an array that grows.
      if (width === 1) yield [first(slot)];
      else if (width === 2) yield [first(slot), second(slot)];
      else yield rowOf(cells, slot);
    }
  }

  one(): unknown[] | null {
    const slot = atMostOne(this.#slots(), "one()");
    return slot === null ? null : rowOf(this.#cells, slot);
  }

  count(): number {
    return this.#slots().length;
  }

  bulk(loop: (slots: readonly number[], ...columns: unknown[]) => void): void {
    if (this.#raw.includes(undefined)) {
      throw new TypeError("A bulk query cannot have an optional or a many column. Filter on it, or loop over rows.");
    }
    const outermost = this.#store.holdSlots();
    try {
      loop(this.#slots(), ...this.#raw);
    } finally {
      if (outermost) this.#store.releaseSlots();
    }
  }
}

function rowOf(cells: readonly ((slot: number) => unknown)[], slot: number): unknown[] {
  return cells.map((cell) => cell(slot));
}
