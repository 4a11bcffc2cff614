import { isPlainObject } from "../../wire/values.ts";
import { LiveRecord } from "../storage/record.ts";

/** It also stops a value that contains itself. */
const DEEPEST = 64;

/** A frozen copy, which nothing can change behind the world's back. Undefined if JSON could not hold the value. */
export function frozenData(value: unknown, depth = 0): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  if (depth === DEEPEST) return undefined;
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (const item of value) {
      const copy = frozenData(item, depth + 1);
      if (copy === undefined) return undefined;
      items.push(copy);
    }
    return Object.freeze(items);
  }
  if (!isPlainObject(value) && !(value instanceof LiveRecord)) return undefined;
  // Spreading, unlike assigning, keeps a key named `__proto__` as data.
  const object: Record<string, unknown> = { ...value };
  for (const key of Object.keys(object)) {
    if (object[key] === undefined) {
      delete object[key];
      continue;
    }
    object[key] = frozenData(object[key], depth + 1);
    if (object[key] === undefined) return undefined;
  }
  return Object.freeze(object);
}
