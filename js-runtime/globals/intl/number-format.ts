import { DeviceError } from "../../device/device-error.ts";
import { query } from "../../device/query.ts";
import { intlCurrencyDigits, intlFormatNumber } from "../../generated/methods.ts";
import { decimalText, digitOptions } from "./digits.ts";
import { chooseLocale, keyword, type Locales } from "./locales.ts";
import { chosen, joinParts, type Options, type Part, partsFrom } from "./options.ts";

const choices = {
  style: "decimal percent currency unit",
  currencyDisplay: "code symbol narrowSymbol name",
  currencySign: "standard accounting",
  unitDisplay: "short narrow long",
  notation: "standard scientific engineering compact",
  compactDisplay: "short long",
  signDisplay: "auto never always exceptZero negative",
};

function grouping({ useGrouping }: Options, compact: boolean): string | false {
  if (useGrouping === undefined) return compact ? "min2" : "auto";
  if (useGrouping === true) return "always";
  return useGrouping ? (chosen({ useGrouping }, { useGrouping: "min2 auto always" }).useGrouping as string) : false;
}

function styleOptions(options: Options, given: Record<string, string>): Options {
  const { style = "decimal", currencyDisplay = "symbol", currencySign = "standard", unitDisplay = "short" } = given;
  if (style !== "currency" && style !== "unit") return { style };
  if (options[style] === undefined) throw new TypeError(`The style "${style}" needs the option ${style}`);
  if (style === "unit") return { style, unit: `${options.unit}`, unitDisplay };
  const currency = `${options.currency}`.toUpperCase();
  if (!/^[A-Z]{3}$/.test(currency)) throw new RangeError(`"${options.currency}" is not a currency code, such as "EUR"`);
  return { style, currency, currencyDisplay, currencySign };
}

export class NumberFormat {
  readonly #locale: string;
  readonly #options: Options;

  constructor(locales?: Locales, options: Options = {}) {
    const locale = chooseLocale(locales);
    const given = chosen(options, choices);
    const { notation = "standard", compactDisplay = "short", signDisplay = "auto" } = given;
    const compact = notation === "compact";
    const style = styleOptions(options, given);
    const currency = style.currency as string | undefined;
    const decimals = currency === undefined ? undefined : query(intlCurrencyDigits, { currency });
    this.#locale = locale.tag;
    this.#options = {
      numberingSystem: keyword(options, "numberingSystem") ?? locale.numberingSystem,
      ...style,
      ...digitOptions(options, decimals ?? 0, decimals ?? (style.style === "percent" ? 0 : 3), compact),
      useGrouping: grouping(options, compact),
      notation,
      ...(compact && { compactDisplay }),
      signDisplay,
    };
    if (style.unit !== undefined) this.#checkUnit();
  }

  get format(): (value: unknown) => string {
    return (value) => joinParts(this.formatToParts(value));
  }

  formatToParts(value: unknown): Part[] {
    const args = { locale: this.#locale, options: this.#options, value: decimalText(value) };
    return partsFrom(query(intlFormatNumber, args));
  }

  resolvedOptions(): Options {
    return { locale: this.#locale, ...this.#options };
  }

  #checkUnit(): void {
    try {
      this.formatToParts(0);
    } catch (error) {
      if (!(error instanceof DeviceError && error.code === "invalid")) throw error;
      throw new RangeError(`"${this.#options.unit}" is not a unit, such as "meter" or "mile-per-hour"`);
    }
  }
}
