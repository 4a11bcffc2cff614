import { isPlainObject } from "../wire/values.ts";

const frozen = /* @__PURE__ */ new WeakSet<object>();

function refuseChange(): never {
  throw new TypeError("State is read-only in depth. Assign a changed copy to the attribute instead.");
}

function mutators(value: object): string[] {
  if (value instanceof Map) return ["set", "delete", "clear"];
  if (value instanceof Set) return ["add", "delete", "clear"];
  return Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set"));
}

/** For development: makes changing arrays, plain objects, maps, sets and dates throw. Other instances are left alone. */
export function freezeDeep(root: unknown): void {
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null || frozen.has(value)) continue;
    if (Array.isArray(value)) {
      for (const item of value) pending.push(item);
    } else if (isPlainObject(value)) {
      // A getter is not called: it may belong to a store, and reading that would track it.
      for (const key of Object.keys(value)) pending.push(Object.getOwnPropertyDescriptor(value, key)?.value);
    } else if (value instanceof Map || value instanceof Set || value instanceof Date) {
      if (!(value instanceof Date)) for (const item of value.values()) pending.push(item);
      for (const name of mutators(value)) Reflect.defineProperty(value, name, { value: refuseChange });
    } else {
      continue;
    }
    frozen.add(Object.freeze(value));
  }
}
