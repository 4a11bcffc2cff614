import { isPlainObject, kindOf, sameValue } from "../wire/values.ts";

/** Names a widget or a component. Ids are compared by value. */
export type Id = string | number | readonly Id[] | { readonly [key: string]: Id };

/** Where an event came from. */
export interface Address {
  readonly screen: string;
  /** The stateful ancestors, outermost first, each by its `id`, else by its name. */
  readonly componentPath: readonly Id[];
  /** In snake case, such as `text_field`. */
  readonly widget: string;
  /** The widget's `id`, else its path of child positions. */
  readonly id: Id;
  /** The key of the enclosing list row. */
  readonly instance: Id | null;
  /** Which of the screen's renders the user was looking at, counted from 1. */
  readonly renderId: number;
}

export type AddressFields = Pick<Address, "screen" | "widget" | "id"> & Partial<Address>;

export type IdValidity = { readonly ok: true } | { readonly ok: false; readonly reason: string };

function problemWithId(id: unknown, around: readonly unknown[]): string | undefined {
  if (typeof id === "string" || Number.isFinite(id)) return undefined;
  if (around.includes(id)) return "itself";
  if (!Array.isArray(id) && !isPlainObject(id)) return typeof id === "number" ? String(id) : kindOf(id);
  for (const part of Array.isArray(id) ? id : Object.values(id)) {
    const problem = problemWithId(part, [...around, id]);
    if (problem !== undefined) return problem;
  }
  return undefined;
}

export function validateId(id: unknown): IdValidity {
  const problem = problemWithId(id, []);
  return problem === undefined ? { ok: true } : { ok: false, reason: `An id cannot be or contain ${problem}` };
}

export function createAddress(fields: AddressFields): Address {
  const { screen, componentPath = [], widget, id, instance = null, renderId = 1 } = fields;
  if (typeof screen !== "string" || typeof widget !== "string" || id === undefined) {
    throw new TypeError("An address needs a screen and a widget, as strings, and an id");
  }
  const validity = validateId(id);
  if (!validity.ok) throw new TypeError(validity.reason);
  return { screen, componentPath, widget, id, instance, renderId };
}

function formatId(id: Id): string {
  if (typeof id !== "object") return String(id);
  return Array.isArray(id) && id.every((part) => typeof part !== "object") ? id.join(".") : JSON.stringify(id);
}

export function formatAddress({ screen, componentPath, widget, id, instance }: Address): string {
  const row = instance === null ? "" : `[${formatId(instance)}]`;
  return `${[screen, ...componentPath].map(formatId).join("/")}→${widget}#${formatId(id)}${row}`;
}

export function matchesAddress(address: Address, fields: Partial<Address>): boolean {
  return Object.entries(fields).every(
    ([name, value]) => value === undefined || sameValue(address[name as keyof Address], value),
  );
}

export interface AddressFunctions {
  /** Fills in an empty path, no instance and render 1. Throws if a needed field is missing or the id is invalid. */
  create(fields: AddressFields): Address;
  /** Such as `Cart/form→text_field#email` or `Cart→list#items[47]`. */
  format(address: Address): string;
  isCurrent(address: Address, renderId: number): boolean;
  /** Gives a copy. */
  withRenderId(address: Address, renderId: number): Address;
  /** Compares all but `renderId`, by value. */
  sameWidget(a: Address, b: Address): boolean;
  /** Whether every field that is given is equal. */
  matches(address: Address, fields: Partial<Address>): boolean;
  validateId(id: unknown): IdValidity;
}

export const Address: AddressFunctions = {
  create: createAddress,
  format: formatAddress,
  isCurrent: (address, renderId) => address.renderId === renderId,
  withRenderId: (address, renderId) => ({ ...address, renderId }),
  sameWidget: (a, b) => matchesAddress(a, { ...b, renderId: a.renderId }),
  matches: matchesAddress,
  validateId,
};
