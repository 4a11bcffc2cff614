import { query } from "../../device/query.ts";
import { intlFormatDate, intlTimeZone } from "../../generated/methods.ts";
import { chooseLocale, keyword, type Locale, type Locales } from "./locales.ts";
import { chosen, integerOption, joinParts, type Options, type Part, partsFrom } from "./options.ts";

/** What a format is for, which decides the fields that it shows when its options name none. */
export type Subject = "any" | "date" | "time" | "all";

const names = "narrow short long";
const numbers = "numeric 2-digit";
const styles = "full long medium short";
const dateFields = { weekday: names, year: numbers, month: `${numbers} ${names}`, day: numbers };
const timeFields = { dayPeriod: names, hour: numbers, minute: numbers, second: numbers };
const otherFields = { era: names, timeZoneName: "short long shortOffset longOffset shortGeneric longGeneric" };
const wholeDate = { year: "numeric", month: "numeric", day: "numeric" };
const wholeTime = { hour: "numeric", minute: "numeric", second: "numeric" };

const isEmpty = (options: Options): boolean => Object.keys(options).length === 0;

function fieldOptions(options: Options, subject: Subject): Options {
  const fractionalSecondDigits = integerOption(options, "fractionalSecondDigits", 1, 3);
  const date = chosen(options, dateFields);
  const time = { ...chosen(options, timeFields), ...(fractionalSecondDigits && { fractionalSecondDigits }) };
  const fields = { ...date, ...time, ...chosen(options, otherFields) };
  const style = chosen(options, { dateStyle: styles, timeStyle: styles });
  if (!isEmpty(style)) {
    const misfit = subject === "date" ? "timeStyle" : subject === "time" ? "dateStyle" : "";
    if (misfit in style) throw new TypeError(`${misfit} cannot be used to show only a ${subject}`);
    if (!isEmpty(fields)) throw new TypeError(`${Object.keys(fields)[0]} cannot be used with dateStyle or timeStyle`);
    return style;
  }
  if (!isEmpty({ ...(subject !== "time" && date), ...(subject !== "date" && time) })) return fields;
  return {
    ...(subject !== "time" && wholeDate),
    ...((subject === "time" || subject === "all") && wholeTime),
    ...fields,
  };
}

function hourOptions(options: Options, locale: Locale): Options {
  const { hourCycle: asked = locale.hourCycle } = chosen(options, { hourCycle: "h11 h12 h23 h24" });
  const hourCycle = options.hour12 === undefined ? asked : options.hour12 ? "h12" : "h23";
  return { hourCycle, hour12: hourCycle < "h2" };
}

function timeZoneOf({ timeZone }: Options): string {
  const name = query(intlTimeZone, timeZone === undefined ? {} : { name: `${timeZone}` });
  if (name === null) throw new RangeError(`"${timeZone}" is not a time zone, such as "Europe/Paris"`);
  return name;
}

export class DateTimeFormat {
  readonly #locale: string;
  readonly #options: Options;

  constructor(locales?: Locales, options: Options = {}, subject: Subject = "any") {
    const locale = chooseLocale(locales);
    const fields = fieldOptions(options, subject);
    const hours = hourOptions(options, locale);
    this.#locale = locale.tag;
    this.#options = {
      calendar: keyword(options, "calendar") ?? locale.calendar,
      numberingSystem: keyword(options, "numberingSystem") ?? locale.numberingSystem,
      timeZone: timeZoneOf(options),
      ...(("hour" in fields || "timeStyle" in fields) && hours),
      ...fields,
    };
  }

  get format(): (date?: unknown) => string {
    return (date) => joinParts(this.formatToParts(date));
  }

  formatToParts(date: unknown = Date.now()): Part[] {
    const time = new Date(Number(date)).getTime();
    if (Number.isNaN(time)) throw new RangeError("Invalid time value");
    const list = query(intlFormatDate, { locale: this.#locale, options: this.#options, time });
    // Browsers put a plain space before AM and PM, where newer locale data has a narrow one, and packages rely on it.
    return partsFrom(list.map((text) => text.replaceAll("\u202f", " ")));
  }

  resolvedOptions(): Options {
    return { locale: this.#locale, ...this.#options };
  }
}
