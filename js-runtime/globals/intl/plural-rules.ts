import { query } from "../../device/query.ts";
import { intlPlural } from "../../generated/methods.ts";
import { decimalText, digitOptions } from "./digits.ts";
import { chooseLocale, type Locale, type Locales } from "./locales.ts";
import { chosen, type Options } from "./options.ts";

const categories = ["zero", "one", "two", "few", "many", "other"];

export class PluralRules {
  readonly #locale: Locale;
  readonly #options: Options;

  constructor(locales?: Locales, options: Options = {}) {
    this.#locale = chooseLocale(locales);
    const type = chosen(options, { type: "cardinal ordinal" }).type ?? "cardinal";
    this.#options = { type, ...digitOptions(options, 0, 3, false) };
  }

  select(value: unknown): string {
    const number = Number(value);
    if (!Number.isFinite(number)) return "other";
    return query(intlPlural, { locale: this.#locale.tag, options: this.#options, value: decimalText(number) });
  }

  resolvedOptions(): Options {
    const { tag, cardinals, ordinals } = this.#locale;
    const used = this.#options.type === "ordinal" ? ordinals : cardinals;
    return { locale: tag, ...this.#options, pluralCategories: categories.filter((name) => used.includes(name)) };
  }
}
