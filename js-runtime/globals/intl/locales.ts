import { query } from "../../device/query.ts";
import { intlLocale, type LocaleFacts } from "../../generated/methods.ts";
import { env } from "../../reactive/env.ts";
import type { Options } from "./options.ts";
import { recent } from "./recent.ts";

export type Locales = string | readonly string[] | undefined;

export interface Locale extends LocaleFacts {
  readonly tag: string;
}

const languageTag =
  /^([a-z]{2,3}|[a-z]{5,8})(-[a-z]{4})?(-[a-z]{2}|-\d{3})?((?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?)$/;

const knownFacts = /* @__PURE__ */ recent<LocaleFacts | null>();

function factsOf(tag: string): LocaleFacts | null {
  return knownFacts(tag, () => query(intlLocale, { tag }));
}

function canonical(tag: unknown): string {
  const [, language, script = "", region = "", rest] = languageTag.exec(`${tag}`.toLowerCase()) ?? [];
  if (!language) throw new RangeError(`"${tag}" is not a locale. Write one like "en-US"`);
  return language + script.slice(0, 2).toUpperCase() + script.slice(2) + region.toUpperCase() + rest;
}

export function getCanonicalLocales(locales: Locales = []): string[] {
  return [...new Set(Array.from(typeof locales === "string" ? [locales] : locales, canonical))];
}

export function supportedLocalesOf(locales: Locales): string[] {
  return getCanonicalLocales(locales).filter(factsOf);
}

/** The first that the host knows, or else the device's. Reading that is tracked, so a render follows a change. */
export function chooseLocale(locales: Locales): Locale {
  const tag = getCanonicalLocales(locales).find(factsOf) ?? (factsOf(env.locale) ? env.locale : "en-US");
  return { tag, ...(factsOf(tag) as LocaleFacts) };
}

/** An option that names a calendar, a numbering system or a collation. */
export function keyword(options: Options, name: string): string | undefined {
  if (options[name] === undefined) return undefined;
  const value = `${options[name]}`.toLowerCase();
  if (/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/.test(value)) return value;
  throw new RangeError(`"${value}" cannot be a ${name}`);
}
