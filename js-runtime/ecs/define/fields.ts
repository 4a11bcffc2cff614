import type { Entity } from "./entity.ts";

declare const holds: unique symbol;

/** A field's type. It is required unless it was given a default. */
export interface Field<T = unknown, Required extends boolean = boolean> {
  readonly [holds]: { readonly value: T; readonly required: Required };
}

/** For each field, a `Field` or a default. A default that is an array or an object makes a field of read-only JSON. */
export type Fields = Readonly<Record<string, Field | number | string | boolean | object>>;

type Immutable<T> = T extends string | number | boolean | null ? T : { readonly [K in keyof T]: Immutable<T[K]> };

export type ValueOf<F> =
  F extends Field<infer T>
    ? T
    : F extends number
      ? number
      : F extends string
        ? string
        : F extends boolean
          ? boolean
          : Immutable<F>;

export type Values<S> = { -readonly [K in keyof S]: ValueOf<S[K]> };

/** What must and may be given. */
export type Input<S> = { readonly [K in keyof S as S[K] extends Field<unknown, true> ? K : never]: ValueOf<S[K]> } & {
  readonly [K in keyof S]?: ValueOf<S[K]>;
};

/** The fields may be left out if none is required. */
export type Arguments<Given, Rest extends unknown[] = []> =
  Record<never, never> extends Given ? [fields?: Given, ...rest: Rest] : [fields: Given, ...rest: Rest];

export type FieldType = "int" | "float" | "string" | "boolean" | "oneOf" | "date" | "entityRef" | "data";

/** What a `Field` is when the program runs. */
export class Declared {
  readonly type: FieldType;
  readonly initial: unknown;
  readonly choices: readonly string[];

  constructor(type: FieldType, initial: unknown, choices: readonly string[] = []) {
    this.type = type;
    this.initial = initial;
    this.choices = choices;
  }
}

export interface FieldMaker<T> {
  (): Field<T, true>;
  (initial: T): Field<T, false>;
}

function maker<T>(type: FieldType): FieldMaker<T> {
  return (initial?: T) => new Declared(type, initial) as never;
}

/** A safe integer. */
export const int: FieldMaker<number> = /* @__PURE__ */ maker("int");
/** Any number but NaN. */
export const float: FieldMaker<number> = /* @__PURE__ */ maker("float");
export const string: FieldMaker<string> = /* @__PURE__ */ maker("string");
export const boolean: FieldMaker<boolean> = /* @__PURE__ */ maker("boolean");
/** Reading it gives a copy, so assign to change it. */
export const date: FieldMaker<Date> = /* @__PURE__ */ maker("date");

/** An entity, which may have been despawned since. With a default of null, it may be null. */
export function entityRef(): Field<Entity, true>;
export function entityRef(initial: null): Field<Entity | null, false>;
export function entityRef(initial: Entity): Field<Entity, false>;
export function entityRef(initial?: Entity | null): Field {
  return new Declared("entityRef", initial) as never;
}

export function oneOf<const T extends string>(choices: readonly T[]): Field<T, true>;
export function oneOf<const T extends string>(choices: readonly T[], initial: NoInfer<T>): Field<T, false>;
export function oneOf(choices: readonly string[], initial?: string): Field {
  if (!Array.isArray(choices) || choices.length === 0 || choices.some((choice) => typeof choice !== "string")) {
    throw new TypeError('oneOf takes a list of one or more strings, as in oneOf(["on", "off"]).');
  }
  return new Declared("oneOf", initial, [...choices]) as never;
}
