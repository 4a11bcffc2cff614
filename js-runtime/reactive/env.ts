import type { Env } from "../generated/env.ts";
import { sameValue } from "../wire/values.ts";
import { type Cell, cell, read, write } from "./graph.ts";

const cells = new Map<string, Cell<unknown>>();

/** Each field is tracked by itself. The host's `hello` brings them all, before any app code runs. */
export const env = {} as Env;

export function updateEnv(fields: Partial<Env>): void {
  for (const [name, value] of Object.entries(fields)) {
    const known = cells.get(name);
    if (known === undefined) {
      const field = cell<unknown>(value);
      cells.set(name, field);
      Object.defineProperty(env, name, { enumerable: true, get: () => read(field) });
    } else if (!sameValue(known.value, value)) {
      write(known, value);
    }
  }
}

/** The platform never changes, so reading it here tracks nothing. */
export function platform(): Env["platform"] {
  return cells.get("platform")?.value as Env["platform"];
}
