import { defineHidden } from "../define.ts";
import type { Locales } from "./locales.ts";
import { NumberFormat } from "./number-format.ts";
import type { Options } from "./options.ts";
import { reused } from "./reuse.ts";

interface Localizable {
  toLocaleString(locales?: Locales, options?: Options): string;
}

/** Lists too, since QuickJS's do not pass the locale on to their items. */
export function install(): void {
  const formatter = reused((locales, options) => new NumberFormat(locales, options).format);
  function ofNumber(this: number | bigint, locales?: Locales, options?: Options): string {
    return formatter(locales, options)(this.valueOf());
  }
  function ofList(this: ArrayLike<Localizable | undefined>, locales?: Locales, options?: Options): string {
    return Array.from(this, (item) => item?.toLocaleString(locales, options)).join();
  }
  for (const { prototype } of [Number, BigInt]) defineHidden(prototype, "toLocaleString", ofNumber);
  for (const { prototype } of [Array, Object.getPrototypeOf(Int8Array)])
    defineHidden(prototype, "toLocaleString", ofList);
}
