import { quote } from "../../host/quote.ts";
import { isPlainObject, sameValue } from "../../wire/values.ts";
import type { ComponentRecord, Kind } from "../define/component.ts";
import type { Entity } from "../define/entity.ts";
import { atMostOne } from "../errors.ts";
import { checkOptions } from "../options.ts";
import type { Store } from "../storage/store.ts";
import type { Table } from "../storage/table.ts";

export type NumericField<V> = {
  [K in keyof V]: V[K] extends Entity ? never : V[K] extends number ? K : never;
}[keyof V];

export interface Match<V> {
  /** The values that fields must have. */
  readonly match?: Partial<NoInfer<V>>;
}

/** Results are in entity order, with or without an index. Bounds are included. */
export interface Searches {
  /** The entities with a component whose fields have these values. */
  search<V>(kind: Kind<V>, match: Partial<NoInfer<V>>): Entity[];
  between<V>(kind: Kind<V>, field: NumericField<NoInfer<V>>, least: number, most: number): Entity[];
  atLeast<V>(kind: Kind<V>, field: NumericField<NoInfer<V>>, least: number): Entity[];
  atMost<V>(kind: Kind<V>, field: NumericField<NoInfer<V>>, most: number): Entity[];
  /** The matching records or, with `value`, that field of each. */
  queryAll<V, F extends keyof V>(kind: Kind<V>, options: Match<V> & { readonly value: F }): V[F][];
  queryAll<V>(kind: Kind<V>, options?: Match<V>): (V & ComponentRecord)[];
  /** As `queryAll`, but null for none, and a `MultipleResultsError` for several. */
  queryOne<V, F extends keyof V>(kind: Kind<V>, options: Match<V> & { readonly value: F }): V[F] | null;
  queryOne<V>(kind: Kind<V>, options?: Match<V>): (V & ComponentRecord) | null;
}

interface Options {
  readonly match?: object;
  readonly value?: string;
}

export function searches(store: Store): Searches {
  function allRows(table: Table): number[] {
    const slots = store.slotsWith(table);
    return table.many ? slots.flatMap((slot) => table.rowsOf(slot)) : slots;
  }

  /** Starts from the index that leaves the fewest. */
  function matching(table: Table, match: unknown): number[] {
    const { schema, name } = table.definition;
    if (!isPlainObject(match)) throw new TypeError(`A match for ${name} is an object of fields, not ${quote(match)}.`);
    const wanted = Object.keys(match).map((key) => {
      const field = schema.field(key);
      const value = schema.accept(field, match[key]);
      const index = table.indexes[field.position];
      return {
        column: table.columns[field.position] as unknown[],
        value,
        index,
        count: index?.count(value) ?? 2 ** 53,
      };
    });
    const [best] = wanted.sort((a, b) => a.count - b.count);
    let rows = best?.index?.equalTo(best.value) ?? allRows(table);
    for (const { column, value } of wanted) rows = rows.filter((row) => sameValue(column[row], value));
    return rows;
  }

  function slotsOf(table: Table, rows: number[]): number[] {
    return store.inEntityOrder(table.many ? [...new Set(rows.map((row) => table.slotOf(row)))] : rows);
  }

  function between(kind: Kind, name: unknown, least: number, most: number): Entity[] {
    const table = store.table(kind);
    const { position, numeric } = table.definition.schema.field(name as string);
    if (!numeric) throw new TypeError(`${kind.name}.${name} is not an int or a float, so it has no ranges.`);
    for (const bound of [least, most]) {
      if (typeof bound !== "number" || Number.isNaN(bound)) throw new TypeError(`${quote(bound)} is not a bound.`);
    }
    const column = table.columns[position] as number[];
    const within = (row: number): boolean => (column[row] as number) >= least && (column[row] as number) <= most;
    const rows = table.indexes[position]?.between(least, most) ?? allRows(table).filter(within);
    return store.entities(slotsOf(table, rows));
  }

  function queryAll(kind: Kind, options: Options = {}): unknown[] {
    checkOptions(options, ["match", "value"], "A query by value");
    const table = store.table(kind);
    const field = options.value === undefined ? undefined : table.definition.schema.field(options.value);
    const found = matching(table, options.match ?? {});
    let rows = slotsOf(table, found);
    if (table.many) {
      const wanted = new Set(found);
      rows = rows.flatMap((slot) => table.rowsOf(slot).filter((row) => wanted.has(row)));
    }
    if (field === undefined) return rows.map((row) => table.record(row));
    const column = table.columns[field.position] as unknown[];
    return rows.map((row) => (field.type === "date" ? new Date(column[row] as number) : column[row]));
  }

  return {
    search(kind, match) {
      const table = store.table(kind);
      return store.entities(slotsOf(table, matching(table, match)));
    },
    between,
    atLeast: (kind, field, least) => between(kind, field, least, Infinity),
    atMost: (kind, field, most) => between(kind, field, -Infinity, most),
    queryAll: queryAll as never,
    queryOne: ((kind: Kind, options?: Options) =>
      atMostOne(queryAll(kind, options), `queryOne(${kind.name})`)) as never,
  };
}
