import { defineHidden } from "../define.ts";
import { Collator } from "./collator.ts";
import type { Locales } from "./locales.ts";
import type { Options } from "./options.ts";
import { reused } from "./reuse.ts";

export function install(): void {
  const comparer = reused((locales, options) => new Collator(locales, options).compare);
  function localeCompare(this: string, other: unknown, locales?: Locales, options?: Options): number {
    return comparer(locales, options)(this, other);
  }
  defineHidden(String.prototype, "localeCompare", localeCompare);
}
