import type { Entity } from "../define/entity.ts";
import type { Resources } from "../storage/resources.ts";
import type { Store } from "../storage/store.ts";
import type { Table } from "../storage/table.ts";
import { FORMAT, type Save, type SavedComponent, type SavedEntity, toJson } from "./format.ts";

/** Equal worlds give equal text, so comparing it tells whether anything has changed, however it was written. */
export function writeSave(store: Store, resources: Resources, version: number): string {
  const rowsToSave = (table: Table, slot: number): number[] =>
    table.rowsOf(slot).filter((row) => table.marks[row]?.persist);
  const held = new Map<number, [Table, number][]>();
  for (const table of store.tables) {
    for (const slot of store.slotsWith(table)) {
      if (!table.many && !table.marks[slot]?.persist) continue;
      for (const row of table.many ? rowsToSave(table, slot) : [slot]) {
        if (held.get(slot)?.push([table, row]) === undefined) held.set(slot, [[table, row]]);
      }
    }
  }

  // An entity with an id can be found again with no component, so a saved link or field may lead to it.
  const slots = new Set(held.keys());
  const lasts = (slot: number): boolean => held.has(slot) || store.ids.has(slot);
  const links = store.links.all().filter(([a, b]) => lasts(a) && lasts(b) && (held.has(a) || held.has(b)));
  for (const [parent, child] of links) slots.add(parent).add(child);
  const keepNamed = ([table, row]: [Table, number]): void => {
    for (const { type, position } of table.definition.schema.fields) {
      const entity = type === "entityRef" ? (table.columns[position]?.[row] as Entity | null) : null;
      if (entity !== null && store.ids.has(store.slotOf(entity))) slots.add(store.slotOf(entity));
    }
  };
  if (store.ids.size > 0) {
    for (const rows of held.values()) rows.forEach(keepNamed);
    for (const table of resources.persistent.values()) keepNamed([table, 0]);
  }

  const keys = new Map<unknown, number>();
  const keyOf = (entity: unknown): number => keys.get(entity) ?? keys.set(entity, keys.size).size - 1;
  const ordered = store.inEntityOrder([...slots]);
  for (const slot of ordered) keyOf(store.handles[slot]);

  const entities = ordered.map((slot, key): SavedEntity => {
    const components = (held.get(slot) ?? []).map(([table, row]) => {
      const component: SavedComponent = { name: table.definition.name, fields: fieldsOf(table, row, keyOf) };
      const tags = table.marks[row]?.tags ?? [];
      if (tags.length > 0) component.tags = [...tags];
      return component;
    });
    return { key, id: store.ids.get(slot), components };
  });
  const save: Save = {
    entities,
    links: links.map(([parent, child]) => [keyOf(store.handles[parent]), keyOf(store.handles[child])]),
    resources: Object.fromEntries([...resources.persistent].map(([name, table]) => [name, fieldsOf(table, 0, keyOf)])),
  };
  return JSON.stringify({ format: FORMAT, version, ...save });
}

/** A bulk loop may have written anything, and a save that could not be read again must not replace one that can. */
function fieldsOf(table: Table, row: number, keyOf: (entity: unknown) => number): Record<string, unknown> {
  const { definition } = table;
  const values = definition.validated(table.values(row));
  const fields: Record<string, unknown> = {};
  for (const field of definition.schema.fields) {
    const value = values[field.position];
    if (field.numeric) definition.schema.accept(field, value);
    fields[field.name] = field.type === "entityRef" && value !== null ? keyOf(value) : toJson(field, value);
  }
  return fields;
}
