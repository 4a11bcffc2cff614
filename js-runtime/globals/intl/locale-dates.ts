import { defineHidden } from "../define.ts";
import { DateTimeFormat, type Subject } from "./date-time-format.ts";
import type { Locales } from "./locales.ts";
import type { Options } from "./options.ts";
import { reused } from "./reuse.ts";

/** It changes when the device moves to another time zone. */
const zoneOffset = (): number => new Date().getTimezoneOffset();

function formatter(subject: Subject): (this: Date, locales?: Locales, options?: Options) => string {
  const format = reused((locales, options) => new DateTimeFormat(locales, options, subject).format, zoneOffset);
  return function (locales, options) {
    const time = this.getTime();
    return Number.isNaN(time) ? "Invalid Date" : format(locales, options)(time);
  };
}

export function install(): void {
  defineHidden(Date.prototype, "toLocaleString", formatter("all"));
  defineHidden(Date.prototype, "toLocaleDateString", formatter("date"));
  defineHidden(Date.prototype, "toLocaleTimeString", formatter("time"));
}
