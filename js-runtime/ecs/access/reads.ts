import type { ComponentRecord, Kind, RecordOf } from "../define/component.ts";
import type { Entity } from "../define/entity.ts";
import { LiveRecord } from "../storage/record.ts";
import type { Store } from "../storage/store.ts";
import { locate, onlyRow, recordsOf } from "./locate.ts";

export interface Reads {
  /** Whether it has a component. */
  exists(entity: Entity): boolean;
  /** Whether it has this kind, or all of these. */
  has(entity: Entity, kinds: Kind | readonly Kind[]): boolean;
  /** Throws a `NoResultsError` for none, unless given a fallback, and a `MultipleResultsError` for several. */
  get<K extends Kind>(entity: Entity, kind: K): RecordOf<K>;
  get<K extends Kind, Fallback>(entity: Entity, kind: K, fallback: Fallback): RecordOf<K> | Fallback;
  /** One `get` for each kind. */
  getMany<const Ks extends readonly Kind[]>(entity: Entity, kinds: Ks): { -readonly [I in keyof Ks]: RecordOf<Ks[I]> };
  /** All of a kind, in the order of their addition. */
  getAll<K extends Kind>(entity: Entity, kind: K): RecordOf<K>[];
  /** In the order of the world's `components`. */
  componentsOf(entity: Entity): ComponentRecord[];
  entityOf(record: ComponentRecord): Entity;
}

export function holdsAll(store: Store, kinds: Kind | readonly Kind[]): (slot: number) => boolean {
  const tables = (Array.isArray(kinds) ? kinds : [kinds]).map((kind: Kind) => store.table(kind));
  return (slot) => slot >= 0 && tables.every((table) => store.holds(slot, table));
}

export function reads(store: Store): Reads {
  function get(entity: Entity, kind: Kind, ...fallback: unknown[]): unknown {
    const table = store.table(kind);
    if (fallback.length > 0 && !store.holds(store.slotOf(entity), table)) return fallback[0];
    return table.record(onlyRow(store, entity, table));
  }
  return {
    exists: (entity) => (store.shapeOf[store.slotOf(entity)]?.tables.length ?? 0) > 0,
    has(entity, kinds) {
      const slot = store.slotOf(entity);
      return Array.isArray(kinds) ? holdsAll(store, kinds)(slot) : store.holds(slot, store.table(kinds as Kind));
    },
    get: get as Reads["get"],
    getMany: (entity, kinds) => kinds.map((kind) => get(entity, kind)) as never,
    getAll(entity, kind) {
      const slot = store.slotOf(entity);
      const table = store.table(kind);
      return (store.holds(slot, table) ? recordsOf(table, slot) : []) as never;
    },
    componentsOf(entity) {
      const slot = store.slotOf(entity);
      return (store.shapeOf[slot]?.tables ?? []).flatMap((table) => recordsOf(table, slot)) as never;
    },
    entityOf(record) {
      locate(store, record);
      return LiveRecord.entityOf(record as never) as Entity;
    },
  };
}
