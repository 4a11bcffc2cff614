import { isPlainObject } from "../wire/values.ts";

const DEEPEST = 4;
const MOST_ITEMS = 100;

/** A value as a person would want to read it in a log or an error. */
export function inspect(value: unknown, around: readonly object[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (around.includes(value)) return "[Circular]";
  const name = Array.isArray(value) || isPlainObject(value) ? "" : `${value.constructor?.name} `;
  const isList = Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value);
  if (around.length === DEEPEST) return name + (isList ? "[...]" : "{...}");
  const inner = (item: unknown): string => inspect(item, [...around, value]);
  if (isList) return `${name}[${listed(Array.from(value as Iterable<unknown>), inner)}]`;
  const fields =
    value instanceof Map
      ? listed([...value], ([key, item]) => `${inner(key)} => ${inner(item)}`)
      : listed(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`);
  return name + (fields === "" ? "{}" : `{ ${fields} }`);
}

function listed<T>(items: readonly T[], show: (item: T) => string): string {
  const shown = items.slice(0, MOST_ITEMS).map((item) => show(item));
  if (items.length > MOST_ITEMS) shown.push(`and ${items.length - MOST_ITEMS} more`);
  return shown.join(", ");
}
