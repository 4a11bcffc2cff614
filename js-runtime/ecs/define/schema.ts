import { quote } from "../../host/quote.ts";
import { suggestion } from "../../host/spelling.ts";
import { isPlainObject } from "../../wire/values.ts";
import { LiveRecord } from "../storage/record.ts";
import { frozenData } from "./data.ts";
import { Declared, type Fields, type FieldType } from "./fields.ts";

export interface FieldInfo {
  readonly name: string;
  readonly position: number;
  readonly type: FieldType;
  readonly numeric: boolean;
  /** Gives the form in which a value is stored, or undefined if it has the wrong type. */
  readonly convert: (value: unknown) => unknown;
  readonly expected: string;
}

type Rule = readonly [expected: string, convert: FieldInfo["convert"]];

function ruleOf({ type, initial, choices }: Declared): Rule {
  switch (type) {
    case "int":
      return ["a whole number", (value) => (Number.isSafeInteger(value) ? value : undefined)];
    case "float":
      return ["a number", (value) => (typeof value === "number" && !Number.isNaN(value) ? value : undefined)];
    case "string":
      return ["a string", (value) => (typeof value === "string" ? value : undefined)];
    case "boolean":
      return ["a boolean", (value) => (typeof value === "boolean" ? value : undefined)];
    case "oneOf":
      return [`one of ${quote(choices)}`, (value) => (choices.includes(value as string) ? value : undefined)];
    case "date":
      return ["a valid Date", (value) => (value instanceof Date && !Number.isNaN(+value) ? +value : undefined)];
    case "entityRef":
      return [
        initial === null ? "an entity or null" : "an entity",
        (value) => (Number.isSafeInteger(value) || (value === null && initial === null) ? value : undefined),
      ];
    case "data": {
      const isList = Array.isArray(initial);
      return [
        `${isList ? "an array" : "an object"} that JSON can hold`,
        (value) =>
          typeof value === "object" && value !== null && Array.isArray(value) === isList
            ? frozenData(value)
            : undefined,
      ];
    }
  }
}

function declaration(field: unknown, where: string): Declared {
  if (field instanceof Declared) return field;
  if (field instanceof Date) return new Declared("date", field);
  if (Array.isArray(field) || isPlainObject(field)) return new Declared("data", field);
  const type = typeof field;
  if (type === "number") return new Declared("float", field);
  if (type === "string" || type === "boolean") return new Declared(type, field);
  throw new TypeError(`${where} is ${quote(field)}, which implies no type. Give a default, or a type such as int().`);
}

/** The fields of a component, a resource, an event or a projection. Stored values are lists in the fields' order. */
export class Schema {
  readonly name: string;
  readonly fields: FieldInfo[] = [];
  /** Undefined where a field is required. */
  readonly defaults: unknown[] = [];
  readonly #byName = new Map<string, FieldInfo>();

  constructor(name: string, fields: Fields) {
    if (typeof name !== "string" || name === "") throw new TypeError(`A name must be some text, not ${quote(name)}.`);
    if (!isPlainObject(fields)) throw new TypeError(`The fields of ${name} must be an object, not ${quote(fields)}.`);
    this.name = name;
    for (const [key, given] of Object.entries(fields)) {
      if (key === "__proto__") throw new TypeError(`${name} cannot have a field named __proto__.`);
      const declared = declaration(given, `${name}.${key}`);
      const { type, initial } = declared;
      const [expected, convert] = ruleOf(declared);
      const numeric = type === "int" || type === "float";
      const field = { name: key, position: this.fields.length, type, numeric, convert, expected };
      this.fields.push(field);
      this.#byName.set(key, field);
      this.defaults.push(initial === undefined ? undefined : this.accept(field, initial));
    }
  }

  field(name: string): FieldInfo {
    const field = this.#byName.get(name);
    if (field !== undefined) return field;
    throw new TypeError(`${this.name} has no field "${name}".${suggestion(String(name), this.#byName.keys())}`);
  }

  accept(field: FieldInfo, value: unknown): unknown {
    const stored = field.convert(value);
    if (stored !== undefined) return stored;
    throw new TypeError(`${this.name}.${field.name} must be ${field.expected}, but it is ${quote(value)}.`);
  }

  /** Checks `given`, and lays it over `base`. A field that is given as undefined counts as left out. */
  values(given: unknown, base: readonly unknown[] = this.defaults): unknown[] {
    const values = base.slice();
    if (given !== undefined) {
      if (!isPlainObject(given) && !(given instanceof LiveRecord)) {
        throw new TypeError(`${this.name} takes an object of fields, not ${quote(given)}.`);
      }
      const names = Object.keys(given);
      for (let i = 0; i < names.length; i++) {
        const field = this.field(names[i] as string);
        const value = (given as Record<string, unknown>)[field.name];
        if (value !== undefined) values[field.position] = this.accept(field, value);
      }
    }
    const missing = values.indexOf(undefined);
    if (missing >= 0) throw new TypeError(`${this.name}.${this.fields[missing]?.name} is required.`);
    return values;
  }

  /** Stored values as app code sees them. */
  object(values: readonly unknown[]): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    for (const { name, position, type } of this.fields) {
      object[name] = type === "date" ? new Date(values[position] as number) : values[position];
    }
    return object;
  }

  requireDefaults(): void {
    const field = this.fields[this.defaults.indexOf(undefined)];
    if (field) throw new TypeError(`${this.name}.${field.name} needs a default, which it holds at the start.`);
  }
}
