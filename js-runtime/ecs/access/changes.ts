import { quote } from "../../host/quote.ts";
import type { ComponentRecord, Instance, Kind } from "../define/component.ts";
import type { Prepared } from "../define/definition.ts";
import type { Entity } from "../define/entity.ts";
import { NoResultsError } from "../errors.ts";
import { checkOptions } from "../options.ts";
import { reachable } from "../storage/links.ts";
import type { Shape } from "../storage/shape.ts";
import type { Store } from "../storage/store.ts";
import type { Table } from "../storage/table.ts";
import { locate, onlyRow } from "./locate.ts";

/** A call that throws has changed nothing. */
export interface Changes {
  spawn(...components: Instance[]): Entity;
  /** Removes its components and links, and retires its handle. It does nothing the second time. */
  despawn(entity: Entity, options?: { readonly descendants?: boolean }): void;
  /** The entity with this id of the app's choosing, in this run and after a restore. It needs no `spawn`. */
  entity(id: string | number): Entity;
  /** Throws if the entity has one of a kind already, unless that kind is `many`. */
  add(entity: Entity, ...components: Instance[]): void;
  /** Adds it, in place of all of its kind, whose `persist` and tags go with them. */
  set(entity: Entity, component: Instance): void;
  /** Changes some fields together, and keeps `persist` and tags. */
  update<V>(entity: Entity, kind: Kind<V>, changes: Partial<NoInfer<V>>): void;
  update<R extends ComponentRecord>(record: R, changes: Partial<NoInfer<R>>): void;
  /** Removes all of a kind, if there are any. */
  remove(entity: Entity, kind: Kind): void;
  /** Removes this record, or the entity's first component that equals this one, if it is there. */
  removeOne(record: ComponentRecord): void;
  removeOne(entity: Entity, component: Instance): void;
}

export function changes(store: Store): Changes {
  const { shapes, shapeOf, handles } = store;

  /** Checks all of `instances` before anything changes. */
  function shapeWith(start: Shape, instances: Prepared[]): Shape {
    let shape = start;
    for (let i = 0; i < instances.length; i++) {
      const table = store.tableFor(instances[i] as Prepared);
      if (!shape.has[table.id]) shape = shape.neighbours[table.id] ?? shapes.toggled(shape, table);
      else if (!table.many) {
        throw new Error(`An entity holds one ${table.definition.name}. Use set to replace it, or define it as many.`);
      }
    }
    return shape;
  }

  function fill(slot: number, instances: Prepared[]): void {
    for (let i = 0; i < instances.length; i++) {
      store.tableFor(instances[i] as Prepared).insert(slot, instances[i] as Prepared);
    }
  }

  function add(entity: Entity, ...instances: Prepared[]): void {
    const slot = store.liveSlot(entity);
    const shape = shapeWith(shapeOf[slot] as Shape, instances);
    if (shape !== shapeOf[slot]) store.move(slot, shape);
    fill(slot, instances);
  }

  function removeAll(slot: number, table: Table): void {
    const shape = shapeOf[slot];
    if (shape === undefined || !shape.has[table.id]) return;
    table.drop(slot);
    store.move(slot, shape.neighbours[table.id] ?? shapes.toggled(shape, table));
  }

  function removeRow(table: Table, row: number): void {
    if (row < 0) return;
    const slot = table.slotOf(row);
    if (table.rowsOf(slot).length > 1) table.dropRow(row);
    else removeAll(slot, table);
  }

  const methods = {
    spawn(...instances: Prepared[]): Entity {
      const slot = store.create(shapeWith(shapes.empty, instances));
      fill(slot, instances);
      return handles[slot] as Entity;
    },
    despawn(entity: Entity, options?: { readonly descendants?: boolean }): void {
      if (options !== undefined) checkOptions(options, ["descendants"], "despawn");
      const slot = store.slotOf(entity);
      if (slot < 0) return;
      if (options?.descendants) for (const below of reachable(store.links.down, [slot])) store.destroy(below);
      store.destroy(slot);
    },
    entity(id: string | number): Entity {
      if (typeof id === "string" || Number.isFinite(id)) return handles[store.named(id)] as Entity;
      throw new TypeError(`An entity's id is a string or a finite number, not ${quote(id)}.`);
    },
    add,
    set(entity: Entity, instance: Prepared): void {
      const slot = store.liveSlot(entity);
      const table = store.tableFor(instance);
      if (table.many) removeAll(slot, table);
      if (store.holds(slot, table)) table.overwrite(slot, instance);
      else add(entity, instance);
    },
    update(target: Entity | ComponentRecord, kindOrChanges: unknown, fields?: unknown): void {
      if (typeof target === "number") {
        const table = store.table(kindOrChanges as Kind);
        table.update(onlyRow(store, target, table), fields);
        return;
      }
      const [table, row] = locate(store, target);
      if (row < 0) throw new NoResultsError(`This ${table.definition.name} has been removed, so it cannot be updated.`);
      table.update(row, kindOrChanges);
    },
    remove: (entity: Entity, kind: Kind): void => removeAll(store.slotOf(entity), store.table(kind)),
    removeOne(target: Entity | ComponentRecord, instance: Prepared): void {
      if (typeof target !== "number") {
        removeRow(...locate(store, target));
        return;
      }
      const slot = store.slotOf(target);
      const table = store.tableFor(instance);
      if (store.holds(slot, table)) removeRow(table, table.find(slot, instance.values) ?? -1);
    },
  } satisfies Record<keyof Changes, unknown>;
  return methods as unknown as Changes;
}
