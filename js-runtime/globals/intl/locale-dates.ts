import { defineHidden } from "../define.ts";
import { DateTimeFormat, type Subject } from "./date-time-format.ts";
import type { Locales } from "./locales.ts";
import type { Options } from "./options.ts";

/** A format is made for each call, since the device may move to another time zone. */
function formatter(subject: Subject): (this: Date, locales?: Locales, options?: Options) => string {
  return function (locales, options) {
    const time = this.getTime();
    return Number.isNaN(time) ? "Invalid Date" : new DateTimeFormat(locales, options, subject).format(time);
  };
}

export function install(): void {
  defineHidden(Date.prototype, "toLocaleString", formatter("all"));
  defineHidden(Date.prototype, "toLocaleDateString", formatter("date"));
  defineHidden(Date.prototype, "toLocaleTimeString", formatter("time"));
}
