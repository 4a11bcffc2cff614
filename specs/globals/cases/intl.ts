// Each of these must give the same in an app as it does in Node. The locale data of hosts is of different ages, so
// they keep to what has not changed in years.

import { outcome, outcomes } from "../outcome.ts";

const moment = Date.UTC(2024, 1, 29, 0, 4, 5, 678);

export function numbers() {
  const optionSets = [
    {},
    { style: "percent", maximumFractionDigits: 1 },
    { style: "currency", currency: "eur" },
    { style: "currency", currency: "JPY", currencyDisplay: "code", useGrouping: false },
    { style: "currency", currency: "USD", currencySign: "accounting", maximumFractionDigits: 0 },
    { minimumIntegerDigits: 3, minimumFractionDigits: 2, signDisplay: "exceptZero" },
    { maximumSignificantDigits: 2, roundingMode: "halfCeil" },
    { maximumFractionDigits: 2, minimumFractionDigits: 2, roundingIncrement: 5, trailingZeroDisplay: "stripIfInteger" },
    { notation: "scientific" },
  ];
  const values = [0, -0, 2.5, -125, 1234567.891, 1e21, 12345678901234567890n, Number.NaN, -Infinity];
  return ["en-US", "de-DE", "en-IN"].flatMap((locale) =>
    optionSets.map((options) => values.map(new Intl.NumberFormat(locale, options as never).format)),
  );
}

export function numberPartsAndUnits() {
  return [
    new Intl.NumberFormat("fr-FR", { style: "currency", currency: "EUR" }).formatToParts(-1234.5),
    new Intl.NumberFormat("en", { notation: "engineering", signDisplay: "always" }).formatToParts(0.00123),
    new Intl.NumberFormat("en", { style: "percent" }).formatToParts(Number.NaN),
    new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" }).formatToParts(1_250_000),
    [999, 1234, 15_500, 2e9].map(new Intl.NumberFormat("en", { notation: "compact" }).format),
    [1, 2].map(new Intl.NumberFormat("en", { style: "unit", unit: "mile-per-hour", unitDisplay: "long" }).format),
    [
      (12.5).toLocaleString("ar-EG"),
      (12).toLocaleString("en-u-nu-thai"),
      (12).toLocaleString("en", { numberingSystem: "deva" }),
    ],
    [[1000.5, null, 2000n].toLocaleString("de"), new Uint16Array([1000, 2]).toLocaleString("de")],
  ];
}

export function dates() {
  const optionSets = [
    {},
    { dateStyle: "full" },
    { dateStyle: "medium" },
    { timeStyle: "short" },
    { timeStyle: "medium", hour12: false, hourCycle: "h23" },
    { year: "numeric", month: "long" },
    { year: "2-digit", month: "2-digit", day: "2-digit" },
    { weekday: "long" },
    { hour: "2-digit", minute: "2-digit", hourCycle: "h23" },
    { minute: "2-digit", second: "2-digit", fractionalSecondDigits: 2 },
    { hour: "numeric", minute: "numeric", timeZoneName: "longOffset" },
  ];
  return ["en-US", "de-DE", "ja-JP"].flatMap((locale) =>
    optionSets.map((options) =>
      new Intl.DateTimeFormat(locale, { timeZone: "Asia/Kolkata", ...options } as never).format(moment),
    ),
  );
}

export function datePartsAndMethods() {
  const date = new Date(moment);
  const utc = { timeZone: "utc" };
  const all = {
    era: "short",
    weekday: "short",
    year: "numeric",
    month: "short",
    day: "numeric",
    hour: "numeric",
  } as const;
  const parts = new Intl.DateTimeFormat("en-US", { ...utc, ...all, timeZoneName: "short" }).formatToParts(date);
  return [
    parts.filter(({ type }) => type !== "literal"),
    ["en-US", "en-GB"].map((tag) => [
      date.toLocaleString(tag, utc),
      date.toLocaleDateString(tag, utc),
      date.toLocaleTimeString(tag, utc),
    ]),
    [
      date.toLocaleDateString("en-US", { ...utc, hour: "numeric" }),
      date.toLocaleTimeString("en-US", { ...utc, weekday: "long" }),
    ],
    new Date(moment + 13 * 3_600_000).toLocaleTimeString("en-GB", { ...utc, timeStyle: "short", hourCycle: "h12" }),
    new Date("1500-03-01T00:00Z").toLocaleDateString("en-US", utc),
    date.toLocaleDateString("th-TH", utc),
    new Date(Number.NaN).toLocaleString(),
    Intl.DateTimeFormat("en-US", { timeZone: "europe/paris", hour: "numeric" }).resolvedOptions(),
    Intl.DateTimeFormat().resolvedOptions().timeZone,
    Number(date.toLocaleTimeString("en-GB", { hour: "numeric" })) === date.getHours(),
  ];
}

export function plurals() {
  const counts = [0, 1, 2, 3, 5, 11, 21, 22, 101, 1.5, -1, Number.NaN];
  const select = (locale: string, options?: Intl.PluralRulesOptions) => {
    const rules = new Intl.PluralRules(locale, options);
    return [counts.map((count) => rules.select(count)), rules.resolvedOptions().pluralCategories.toSorted()];
  };
  return [
    select("en"),
    select("ru"),
    select("ar"),
    select("en", { type: "ordinal" }),
    select("en", { minimumFractionDigits: 1 }),
  ];
}

export function collation() {
  const words = [
    "zebra",
    "Äpfel",
    "apple",
    "Apple",
    "öl",
    "ch",
    "hat",
    "item 10",
    "item 9",
    "",
    "a-b",
    "ab",
    "éa",
    "eb",
    "😀",
  ];
  const pairs = [
    ["a", "A"],
    ["a", "á"],
    ["e\u0301", "é"],
    ["b", "a"],
  ];
  return [
    ["en", "sv", "cs", "de-u-co-phonebk"].map((locale) => words.toSorted((a, b) => a.localeCompare(b, locale))),
    [{ numeric: true }, { caseFirst: "upper" }, { ignorePunctuation: true }].map((options) =>
      words.toSorted(Intl.Collator("en", options as never).compare),
    ),
    ["base", "accent", "case", "variant"].map((sensitivity) =>
      pairs.map(([a, b]) => a.localeCompare(b, "en", { sensitivity } as never)),
    ),
    ["iI".toLocaleUpperCase("tr"), "iI".toLocaleLowerCase("tr-TR"), "ßi".toLocaleUpperCase("de")],
  ];
}

export function localesAndMistakes() {
  const numberOptions = [
    { style: "money" },
    { style: "currency" },
    { style: "currency", currency: "euro" },
    { style: "unit", unit: "smoot" },
    { minimumFractionDigits: 3, maximumFractionDigits: 1 },
  ];
  const dateOptions = [{ timeZone: "Mars/Olympus" }, { month: "wide" }, { dateStyle: "full", year: "numeric" }];
  return outcomes(
    () => Intl.getCanonicalLocales(["EN-us", "zh-hant-tw", "en-US"]),
    () => Intl.NumberFormat.supportedLocalesOf(["xx", "de-AT"]),
    () => new Intl.NumberFormat(["xx", "de"]).resolvedOptions().locale,
    () => Intl.NumberFormat("en") instanceof Intl.NumberFormat,
    () => new Intl.NumberFormat("en_US"),
    () => numberOptions.map((options) => outcome(() => new Intl.NumberFormat("en", options as never))),
    () => dateOptions.map((options) => outcome(() => new Intl.DateTimeFormat("en", options as never))),
    () => new Intl.DateTimeFormat("en").format(Number.NaN),
    () => new Date(0).toLocaleDateString("en", { timeStyle: "short" }),
  );
}
