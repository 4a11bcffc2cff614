import type { Kind } from "../define/component.ts";
import type { Entity } from "../define/entity.ts";
import { type Edges, reachable, relatives } from "../storage/links.ts";
import type { Store } from "../storage/store.ts";
import { holdsAll } from "./reads.ts";

/** Links are many-to-many, and keep the order in which they were made. */
export interface Relations {
  /** It does nothing if they are linked already. */
  link(parent: Entity, child: Entity): void;
  unlink(parent: Entity, child: Entity): void;
  children(entity: Entity): Entity[];
  parents(entity: Entity): Entity[];
  /** Nearest first, each once, and never the entity itself. */
  descendants(entity: Entity): Entity[];
  /** Nearest first, each once, and never the entity itself. */
  ancestors(entity: Entity): Entity[];
  isChildOf(child: Entity, parent: Entity): boolean;
  isParentOf(parent: Entity, child: Entity): boolean;
  /** Whether one child has all of these. */
  hasChildrenWith(entity: Entity, kinds: Kind | readonly Kind[]): boolean;
  /** Whether one parent has all of these. */
  hasParentsWith(entity: Entity, kinds: Kind | readonly Kind[]): boolean;
}

export function relations(store: Store): Relations {
  const { links } = store;
  const near = (edges: Edges, entity: Entity): number[] => relatives(edges, [store.slotOf(entity)]);
  const far = (edges: Edges, entity: Entity): number[] => reachable(edges, [store.slotOf(entity)]);
  const isParentOf = (parent: Entity, child: Entity): boolean =>
    links.down.get(store.slotOf(parent))?.has(store.slotOf(child)) === true;
  return {
    link: (parent, child) => links.link(store.liveSlot(parent), store.liveSlot(child)),
    unlink: (parent, child) => links.unlink(store.slotOf(parent), store.slotOf(child)),
    children: (entity) => store.entities(near(links.down, entity)),
    parents: (entity) => store.entities(near(links.up, entity)),
    descendants: (entity) => store.entities(far(links.down, entity)),
    ancestors: (entity) => store.entities(far(links.up, entity)),
    isChildOf: (child, parent) => isParentOf(parent, child),
    isParentOf,
    hasChildrenWith: (entity, kinds) => near(links.down, entity).some(holdsAll(store, kinds)),
    hasParentsWith: (entity, kinds) => near(links.up, entity).some(holdsAll(store, kinds)),
  };
}
