import { quote } from "../../host/quote.ts";
import { checkedTags, checkOptions } from "../options.ts";
import type { Entity } from "./entity.ts";
import type { Fields } from "./fields.ts";
import { type FieldInfo, Schema } from "./schema.ts";

/** What an instance carries beside its fields. */
export interface Marks {
  readonly persist: boolean;
  readonly tags: readonly string[];
}

export const unmarked: Marks = { persist: false, tags: [] };

export interface DefinitionOptions {
  readonly tags?: readonly string[];
  readonly index?: readonly string[];
  readonly validate?: (fields: never) => boolean | string;
  readonly logEdits?: boolean;
  readonly ordered?: boolean;
  readonly many?: "distinct" | "duplicates" | undefined;
}

let count = 0;

/** All that a world needs to know of a kind of component. It holds no state, so worlds can share it. */
export class Definition {
  readonly id: number = count++;
  readonly name: string;
  readonly schema: Schema;
  readonly tags: readonly string[];
  readonly indexed: readonly FieldInfo[];
  readonly options: DefinitionOptions;
  /** Set for a timer: makes the event that it sends. */
  alarm: ((entity: Entity) => unknown) | undefined;

  constructor(name: string, fields: Fields, options: DefinitionOptions) {
    this.name = name;
    this.schema = new Schema(name, fields);
    checkOptions(options, ["tags", "index", "validate", "logEdits", "ordered", "many"], name);
    if (![undefined, "distinct", "duplicates"].includes(options.many)) {
      throw new TypeError(`The option many of ${name} is "distinct" or "duplicates", not ${quote(options.many)}.`);
    }
    this.options = { ...options };
    this.tags = checkedTags(options.tags ?? [], name);
    this.indexed = (options.index ?? []).map((key) => this.schema.field(key));
    const data = this.indexed.find(({ type }) => type === "data");
    if (data) throw new TypeError(`${name}.${data.name} holds an array or an object, so it cannot be indexed.`);
  }

  /** Gives `values` back, if the app's `validate` lets them through. */
  validated(values: unknown[]): unknown[] {
    if (this.options.validate === undefined) return values;
    const fields = this.schema.object(values);
    const verdict = this.options.validate(fields as never);
    if (verdict === true) return values;
    throw new RangeError(`${this.name} ${quote(fields)} is not valid${verdict ? `: ${verdict}` : "."}`);
  }
}

/** What an `Instance` is when the program runs. It has been checked, and never changes. */
export class Prepared {
  readonly definition: Definition;
  readonly values: readonly unknown[];
  readonly marks: Marks;

  constructor(definition: Definition, values: readonly unknown[], marks: Marks) {
    this.definition = definition;
    this.values = values;
    this.marks = marks;
  }
}

export function prepare(definition: Definition, fields: unknown, options: Partial<Marks> | undefined): Prepared {
  const values = definition.validated(definition.schema.values(fields));
  if (options === undefined) return new Prepared(definition, values, unmarked);
  checkOptions(options, ["persist", "tags"], definition.name);
  const tags = options.tags === undefined ? unmarked.tags : checkedTags(options.tags, definition.name);
  return new Prepared(definition, values, { persist: Boolean(options.persist), tags });
}
