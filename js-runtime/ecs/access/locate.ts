import { quote } from "../../host/quote.ts";
import type { Entity } from "../define/entity.ts";
import { MultipleResultsError, NoResultsError } from "../errors.ts";
import { LiveRecord } from "../storage/record.ts";
import type { Store } from "../storage/store.ts";
import type { Table } from "../storage/table.ts";

/** The row is -1 if the component has been removed. */
export function locate(store: Store, record: unknown): [table: Table, row: number] {
  if (record instanceof LiveRecord) {
    const table = LiveRecord.homeOf(record) as Table;
    if (store.tables[table.id] === table) return [table, LiveRecord.rowOf(record)];
  }
  throw new TypeError(`Expected a component of this world, as world.get gives, but got ${quote(record)}.`);
}

export function onlyRow(store: Store, entity: Entity, table: Table): number {
  const slot = store.slotOf(entity);
  const { name } = table.definition;
  if (!store.holds(slot, table)) {
    throw new NoResultsError(`Entity ${entity} has no ${name}${slot < 0 ? ": it has been despawned" : ""}.`);
  }
  if (!table.many) return slot;
  const rows = table.rowsOf(slot);
  if (rows.length > 1) throw new MultipleResultsError(`Entity ${entity} has ${rows.length} of ${name}. Use getAll.`);
  return rows[0] as number;
}

/** The records of an entity that has this kind. */
export function recordsOf(table: Table, slot: number): LiveRecord[] {
  return table.rowsOf(slot).map((row) => table.record(row));
}
