import { quote } from "../../host/quote.ts";
import { isPlainObject } from "../../wire/values.ts";
import type { Changes } from "../access/changes.ts";
import { type Definition, Prepared } from "../define/definition.ts";
import type { Entity } from "../define/entity.ts";
import { checkedTags } from "../options.ts";
import type { Resources } from "../storage/resources.ts";
import type { Store } from "../storage/store.ts";
import { FORMAT, fromJson, type Save, type SavedEntity } from "./format.ts";

export type Migrate = (save: Save, version: number) => Save;

function demand(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Error(otherwise);
}

function checkedOutline(save: unknown, otherwise: string): Save {
  demand(isPlainObject(save) && isPlainObject(save.resources), otherwise);
  demand(Array.isArray(save.entities) && Array.isArray(save.links), otherwise);
  return save as unknown as Save;
}

/** Gives the save as this version of the app would have written it. */
export function parseSave(text: unknown, version: number, migrate: Migrate | undefined): Save {
  demand(typeof text === "string", "it is not text");
  const stored: unknown = JSON.parse(text);
  demand(isPlainObject(stored) && Number.isInteger(stored.version), "it is not a world's save");
  demand(stored.format === FORMAT, `it has format ${quote(stored.format)}, and this Dunlin reads format ${FORMAT}`);
  const { entities, links, resources } = checkedOutline(stored, "a part of it is missing");
  const saved = stored.version as number;
  demand(saved <= version, `it has version ${saved}, which is newer than this app's ${version}`);
  if (saved === version) return { entities, links, resources };
  demand(migrate, `it has version ${saved}, and there is no migrate to bring it to ${version}`);
  return checkedOutline(migrate({ entities, links, resources }, saved), "migrate did not return a save");
}

/** Checks all of a save before it adds a component or a link. One that is refused leaves nothing behind. */
export function restore(save: Save, store: Store, resources: Resources, world: Changes): void {
  const definitions = new Map(store.tables.map(({ definition }) => [definition.name, definition]));
  const keys = new Set<unknown>();
  const ids = new Set<unknown>();
  let components = save.entities.map((entity) => {
    demand(Number.isSafeInteger(entity?.key) && !keys.has(entity.key), "an entity has no key of its own");
    const { key, id } = entity;
    const isId = (typeof id === "string" || Number.isFinite(id)) && !ids.has(id);
    demand(id === undefined || isId, "an entity's id is not a string or number of its own");
    keys.add(key);
    ids.add(id);
    return componentsOf(entity, definitions);
  });
  for (const link of save.links) {
    demand(Array.isArray(link) && keys.has(link[0]) && keys.has(link[1]), "a link leads to no entity");
  }
  const singletons = Object.entries(save.resources).map(([name, fields]) => {
    const table = resources.persistent.get(name);
    demand(table, `it holds ${quote(name)}, which is not a saved resource of this world`);
    return { table, instance: prepared(table.definition, fields, []) };
  });

  const began = store.clock;
  const handles = new Map<unknown, Entity>();
  for (const { key, id } of save.entities) handles.set(key, id === undefined ? world.spawn() : world.entity(id));
  const handleOf = (key: unknown): Entity => {
    let entity = handles.get(key);
    if (entity === undefined) {
      entity = world.spawn();
      world.despawn(entity);
      handles.set(key, entity);
    }
    return entity;
  };
  // The app's `validate` must see entities and not keys, so it is asked once they have been made.
  try {
    components = components.map((list) => list.map((instance) => resolved(instance, handleOf)));
    for (const singleton of singletons) singleton.instance = resolved(singleton.instance, handleOf);
  } catch (error) {
    for (const entity of handles.values()) if ((store.born[store.slotOf(entity)] ?? 0) > began) world.despawn(entity);
    throw error;
  }

  save.entities.forEach(({ key }, position) => {
    for (const instance of components[position] as Prepared[]) {
      // An entity with an id may have been given a component before the boot.
      const put = instance.definition.options.many ? world.add : world.set;
      put(handleOf(key), instance as never);
    }
  });
  for (const [parent, child] of save.links) {
    store.links.link(store.liveSlot(handleOf(parent)), store.liveSlot(handleOf(child)));
  }
  for (const { table, instance } of singletons) table.overwrite(0, instance);
}

/** With an entity for each key, and let through by the app's `validate`. */
function resolved({ definition, values, marks }: Prepared, handleOf: (key: unknown) => Entity): Prepared {
  const { fields } = definition.schema;
  const withHandles = values.map((value, i) =>
    value !== null && fields[i]?.type === "entityRef" ? handleOf(value) : value,
  );
  return new Prepared(definition, definition.validated(withHandles), marks);
}

function componentsOf({ components }: SavedEntity, definitions: Map<string, Definition>): Prepared[] {
  demand(Array.isArray(components), "an entity has no list of components");
  return components.map((component, position) => {
    const definition = definitions.get(component?.name);
    if (!definition) throw new Error(`it holds ${quote(component?.name)}, which is not a component of this world`);
    const { name, fields, tags = [] } = component;
    if (!definition.options.many && components.findIndex((other) => other.name === name) < position) {
      throw new Error(`an entity has several of ${name}`);
    }
    return prepared(definition, fields, checkedTags(tags, name));
  });
}

/** Its entity fields still hold keys. */
function prepared(definition: Definition, saved: unknown, tags: readonly string[]): Prepared {
  const { schema } = definition;
  demand(isPlainObject(saved), "some fields are not an object");
  const fields: Record<string, unknown> = {};
  for (const name of Object.keys(saved)) fields[name] = fromJson(schema.field(name), saved[name]);
  return new Prepared(definition, schema.values(fields), { persist: true, tags });
}
