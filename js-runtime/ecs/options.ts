import { quote } from "../host/quote.ts";
import { suggestion } from "../host/spelling.ts";
import { isPlainObject } from "../wire/values.ts";

/** A misspelt option would otherwise be ignored, and a filter or `persist` with it. */
export function checkOptions(options: object, known: readonly string[], what: string): void {
  if (!isPlainObject(options)) throw new TypeError(`${what} takes an object of options, not ${quote(options)}.`);
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) throw new TypeError(`${what} has no option "${name}".${suggestion(name, known)}`);
  }
}

export function checkedTags(tags: readonly string[], what: string): readonly string[] {
  if (Array.isArray(tags) && tags.every((tag) => typeof tag === "string")) return [...tags];
  throw new TypeError(`The tags of ${what} must be a list of strings, not ${quote(tags)}.`);
}
