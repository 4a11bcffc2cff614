import type { Arguments, Fields, Input, Values } from "./fields.ts";
import { Schema } from "./schema.ts";

declare const carries: unique symbol;

/** A checked event, for `world.send`. */
export interface WorldEvent<V = unknown> {
  readonly [carries]: V;
}

export type EventKind<V, Args extends unknown[] = never> = (...args: Args) => WorldEvent<V>;

/** What a `WorldEvent` is when the program runs. */
export class Unsent {
  readonly kind: unknown;
  readonly fields: Readonly<Record<string, unknown>>;

  constructor(kind: unknown, fields: Record<string, unknown>) {
    this.kind = kind;
    this.fields = fields;
  }
}

export function defineEvent<S extends Fields = Record<never, never>>(
  name: string,
  fields: S = {} as S,
): EventKind<Values<S>, Arguments<Input<S>>> {
  const schema = new Schema(name, fields);
  if (Object.hasOwn(fields, "insertedAt"))
    throw new TypeError(`${name} cannot declare insertedAt: every event has it.`);
  const kind = (given: unknown): Unsent => new Unsent(kind, schema.object(schema.values(given)));
  return Object.defineProperty(kind, "name", { value: name }) as never;
}
