import { checkOptions } from "../options.ts";
import type { ComponentOptions } from "./component.ts";
import { Definition, type Prepared, prepare } from "./definition.ts";
import type { Fields, Values } from "./fields.ts";

declare const holds: unique symbol;

/** A singleton. Each world has its own, which starts with the defaults. */
export interface Resource<V = unknown> {
  readonly name: string;
  readonly [holds]: V;
}

export interface ResourceOptions<V> extends Pick<ComponentOptions<V>, "validate" | "logEdits"> {
  /** Saves it. It must then be among the world's `resources`. */
  readonly persist?: boolean;
}

/** What a `Resource` is when the program runs. */
export interface DefinedResource {
  readonly name: string;
  readonly initial: Prepared;
}

export function defineResource<S extends Fields>(
  name: string,
  fields: S,
  options: ResourceOptions<Values<NoInfer<S>>> = {},
): Resource<Values<S>> {
  checkOptions(options, ["persist", "validate", "logEdits"], name);
  const { persist = false, ...rest } = options;
  const definition = new Definition(name, fields, rest);
  definition.schema.requireDefaults();
  return { name, initial: prepare(definition, undefined, { persist }) } satisfies DefinedResource as never;
}
