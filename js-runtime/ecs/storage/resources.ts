import { quote } from "../../host/quote.ts";
import { Prepared } from "../define/definition.ts";
import type { DefinedResource, Resource } from "../define/resource.ts";
import { Table } from "./table.ts";

/** Each resource is row 0 of a table that no entity has. */
export class Resources {
  /** By name. */
  readonly persistent: Map<string, Table> = new Map();
  readonly #tables = new Map<Resource, Table>();

  constructor(listed: readonly Resource[]) {
    for (const resource of new Set(listed)) this.#create(resource, true);
  }

  table(resource: Resource): Table {
    return this.#tables.get(resource) ?? this.#create(resource, false);
  }

  #create(resource: Resource, listed: boolean): Table {
    const initial = (resource as unknown as DefinedResource | undefined)?.initial;
    if (!(initial instanceof Prepared)) throw new TypeError(`Expected a resource, but got ${quote(resource)}.`);
    const { name } = resource;
    const table = new Table(-1, initial.definition, []);
    if (initial.marks.persist) {
      if (!listed) throw new Error(`${name} is saved, so it must be among the resources of createWorld.`);
      if (this.persistent.has(name)) throw new Error(`Two resources are named "${name}". Give each a name of its own.`);
      this.persistent.set(name, table);
    }
    table.insert(0, initial);
    this.#tables.set(resource, table);
    return table;
  }
}
