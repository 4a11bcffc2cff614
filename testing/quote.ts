import { inspect } from "node:util";

/** Any value on one line, for a message. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true, depth: 6 });
}
