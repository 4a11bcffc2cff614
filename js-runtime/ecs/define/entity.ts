declare const brand: unique symbol;

/** A handle, good in one world for one run. Use `world.entity(id)` for a name that outlasts a restart. */
export type Entity = number & { readonly [brand]: "Entity" };

export interface EntityColumn {
  readonly column: "entity";
}

/** The column of a query that gives each row's entity. */
export const Entity: EntityColumn = { column: "entity" };
