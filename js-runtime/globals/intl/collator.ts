import { query } from "../../device/query.ts";
import { intlCompare, intlSortKey } from "../../generated/methods.ts";
import { toBinaryString } from "../bytes.ts";
import { chooseLocale, keyword, type Locales } from "./locales.ts";
import { chosen, type Options } from "./options.ts";

/** How many sort keys outlive the job that asked for them. */
const MOST_KEPT_KEYS = 5000;

const choices = { usage: "sort search", sensitivity: "base accent case variant", caseFirst: "upper lower false" };
const defaults = {
  usage: "sort",
  sensitivity: "variant",
  ignorePunctuation: false,
  collation: "default",
  numeric: false,
  caseFirst: "false",
};

/** Asks the host once for each text, not for each comparison, if the host has sort keys. */
export class Collator {
  readonly #locale: string;
  /** Only those given, since a locale has defaults of its own. */
  readonly #options: Options;
  readonly #keys = new Map<string, string>();
  #hostHasKeys = true;

  constructor(locales?: Locales, options: Options = {}) {
    const { numeric, ignorePunctuation } = options;
    const collation = keyword(options, "collation");
    this.#locale = chooseLocale(locales).tag;
    this.#options = {
      ...chosen(options, choices),
      ...(collation && { collation }),
      ...(numeric !== undefined && { numeric: Boolean(numeric) }),
      ...(ignorePunctuation !== undefined && { ignorePunctuation: Boolean(ignorePunctuation) }),
    };
  }

  get compare(): (first: unknown, second: unknown) => number {
    return this.#compare;
  }

  resolvedOptions(): Options {
    return { locale: this.#locale, ...defaults, ...this.#options };
  }

  readonly #compare = (a: unknown, b: unknown): number => {
    const first = `${a}`;
    const second = `${b}`;
    if (first === second) return 0;
    const firstKey = this.#keys.get(first) ?? this.#askForKey(first);
    const secondKey = this.#keys.get(second) ?? this.#askForKey(second);
    if (firstKey === undefined || secondKey === undefined) {
      return query(intlCompare, { locale: this.#locale, options: this.#options, first, second });
    }
    return firstKey < secondKey ? -1 : Number(firstKey > secondKey);
  };

  #askForKey(text: string): string | undefined {
    const bytes = this.#hostHasKeys ? query(intlSortKey, { locale: this.#locale, options: this.#options, text }) : null;
    this.#hostHasKeys = bytes !== null;
    if (bytes === null) return undefined;
    const key = toBinaryString(bytes);
    if (this.#keys.set(text, key).size === MOST_KEPT_KEYS) void Promise.resolve().then(() => this.#keys.clear());
    return key;
  }
}
