import type { ComponentRecord } from "../define/component.ts";
import type { Entity } from "../define/entity.ts";
import { atMostOne } from "../errors.ts";
import { checkedTags, checkOptions } from "../options.ts";
import { type Store, slotsIn } from "../storage/store.ts";
import { locate } from "./locate.ts";
import { narrowing, type Scope, scopeNames } from "./scope.ts";

export interface Tags {
  /** The definition's, then the instance's. A removed component has only the first. */
  tagsOf(record: ComponentRecord): string[];
  /** The components that carry all of these tags, in entity order or that of the scope. */
  tagged(tags: readonly string[], scope?: Scope): ComponentRecord[];
  /** Null for none, and a `MultipleResultsError` for several. */
  taggedOne(entity: Entity, tags: readonly string[]): ComponentRecord | null;
}

export function tags(store: Store): Tags {
  function tagged(given: readonly string[], scope: Scope = {}): ComponentRecord[] {
    checkOptions(scope, scopeNames, "tagged");
    const wanted = checkedTags(given, "a search");
    // For each table, the tags that an instance must bring, or undefined if none can.
    const lacking = store.tables.map(({ definition, instanceTags }) => {
      const rest = wanted.filter((tag) => !definition.tags.includes(tag));
      return rest.length === 0 || instanceTags ? rest : undefined;
    });
    const all = (): number[] =>
      store.inEntityOrder(slotsIn(store.shapes.all.filter(({ tables }) => tables.some(({ id }) => lacking[id]))));
    const found: unknown[] = [];
    for (const slot of narrowing(store, scope)?.(all) ?? all()) {
      for (const table of store.shapeOf[slot]?.tables ?? []) {
        const rest = lacking[table.id];
        if (rest === undefined) continue;
        for (const row of table.rowsOf(slot)) {
          if (rest.every((tag) => table.marks[row]?.tags.includes(tag))) found.push(table.record(row));
        }
      }
    }
    return found as ComponentRecord[];
  }
  return {
    tagsOf(record) {
      const [table, row] = locate(store, record);
      return [...new Set([...table.definition.tags, ...(table.marks[row]?.tags ?? [])])];
    },
    tagged,
    taggedOne: (entity, wanted) => atMostOne(tagged(wanted, { for: [entity] }), `taggedOne(${wanted.join(", ")})`),
  };
}
