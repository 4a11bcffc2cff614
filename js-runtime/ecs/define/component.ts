import { LiveRecord } from "../storage/record.ts";
import { Definition, prepare } from "./definition.ts";
import type { Arguments, Field, Fields, Input, ValueOf, Values } from "./fields.ts";

declare const instance: unique symbol;
declare const record: unique symbol;
declare const traits: unique symbol;

/** A checked value for a world to copy. One can be added to any number of entities. */
export interface Instance {
  readonly [instance]: true;
}

/** A component in a world. Its fields are live: assigning one checks the value and changes the world. */
export interface ComponentRecord {
  readonly [record]: true;
}

export interface InstanceOptions {
  /** Saves it, so that it survives a restart. */
  readonly persist?: boolean;
  /** In addition to the definition's. */
  readonly tags?: readonly string[];
}

export type Many = "distinct" | "duplicates" | undefined;

export interface ComponentOptions<V, M extends Many = Many, Indexed = keyof V> {
  readonly tags?: readonly string[];
  /** Fields to search by in less than linear time. */
  readonly index?: readonly Indexed[];
  /** Sees all the fields before each change. Anything but true refuses the change, and a string says why. */
  readonly validate?: (fields: Readonly<V>) => boolean | string;
  /** Logs each addition, change and removal. */
  readonly logEdits?: boolean;
  /** Queries that require it list entities from the oldest to the newest. */
  readonly ordered?: boolean;
  /** Lets an entity hold several. With `"distinct"`, adding an equal one does nothing. */
  readonly many?: M;
}

/** A kind of component, however its instances are made. */
export interface Kind<V = unknown, M extends Many = Many, Indexed = unknown> {
  readonly name: string;
  /** Tells this kind's records from others, as among those of `tagged` or `componentsOf`. */
  is(record: unknown): record is V & ComponentRecord;
  readonly [traits]: { readonly values: V; readonly many: M; readonly indexed: Indexed };
}

export interface Component<V, Args extends unknown[], M extends Many = undefined, Indexed = never>
  extends Kind<V, M, Indexed> {
  (...args: Args): Instance;
}

export type RecordOf<K> = K extends Kind<infer V> ? V & ComponentRecord : never;

/** What a `Kind` is when the program runs. */
export interface Defined {
  readonly definition: Definition;
}

export function kindOf(definition: Definition, make: (given: unknown, options?: InstanceOptions) => unknown): never {
  const is = (value: unknown): boolean =>
    value instanceof LiveRecord && LiveRecord.homeOf(value).definition === definition;
  return Object.assign(Object.defineProperty(make, "name", { value: definition.name }), { definition, is }) as never;
}

/** The name identifies it in saves and in errors. */
export function defineComponent<S extends Fields, M extends Many = undefined, Indexed extends keyof S & string = never>(
  name: string,
  fields: S,
  options: ComponentOptions<Values<NoInfer<S>>, M, Indexed> = {},
): Component<Values<S>, Arguments<Input<S>, [options?: InstanceOptions]>, NoInfer<M>, NoInfer<Indexed>> {
  const definition = new Definition(name, fields, options);
  return kindOf(definition, (given, marks) => prepare(definition, given, marks));
}

/** A component with one field, `value`, that is made from the bare value. */
export function defineValue<F extends Fields[string], M extends Many = undefined, Indexed extends "value" = never>(
  name: string,
  type: F,
  options: ComponentOptions<{ value: ValueOf<NoInfer<F>> }, M, Indexed> = {},
): Component<
  { value: ValueOf<F> },
  [F] extends [Field<unknown, true>]
    ? [value: ValueOf<F>, options?: InstanceOptions]
    : [value?: ValueOf<F>, options?: InstanceOptions],
  NoInfer<M>,
  NoInfer<Indexed>
> {
  const definition = new Definition(name, { value: type }, options);
  return kindOf(definition, (value, marks) => prepare(definition, { value }, marks));
}
