import { DeviceError } from "../../../js-runtime/device/device-error.ts";
import type { LocaleFacts } from "../../../js-runtime/generated/methods.ts";
import type { Handler } from "../capability.ts";

interface Asked {
  readonly locale: string;
  readonly options: object;
}

type Service<Made> = new (locale: string, options: object) => Made;

/** Making a formatter takes far longer than using it. */
function remembered<Made>(Service: Service<Made>): (asked: Asked) => Made {
  const made = new Map<string, Made>();
  return ({ locale, options }) => {
    const key = JSON.stringify([locale, options]);
    try {
      // `hour12` would override `hourCycle`, which says more.
      if (!made.has(key)) made.set(key, new Service(locale, { ...options, hour12: undefined }));
    } catch (error) {
      throw new DeviceError("invalid", (error as Error).message);
    }
    return made.get(key) as Made;
  };
}

function flat(parts: readonly { type: string; value: string }[]): string[] {
  return parts.flatMap(({ type, value }) => [type, value]);
}

function unlessRefused<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

function localeFacts(tag: string): LocaleFacts | null {
  if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return null;
  const { calendar, hourCycle = "h23" } = new Intl.DateTimeFormat(tag, { hour: "numeric" }).resolvedOptions();
  const { numberingSystem } = new Intl.NumberFormat(tag).resolvedOptions();
  const categories = (type: Intl.PluralRuleType): string[] =>
    new Intl.PluralRules(tag, { type }).resolvedOptions().pluralCategories;
  return { numberingSystem, calendar, hourCycle, cardinals: categories("cardinal"), ordinals: categories("ordinal") };
}

export function intlHandlers(): Record<string, Handler> {
  const numberFormat = remembered(Intl.NumberFormat);
  const dateFormat = remembered(Intl.DateTimeFormat);
  const pluralRules = remembered(Intl.PluralRules);
  const collator = remembered(Intl.Collator);
  return {
    "intl.locale": ({ tag }: { tag: string }) => unlessRefused(() => localeFacts(tag)),
    "intl.timeZone": ({ name }: { name?: string }) =>
      unlessRefused(() => new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone ?? "UTC"),
    "intl.currencyDigits": ({ currency }: { currency: string }) =>
      numberFormat({ locale: "en", options: { style: "currency", currency } }).resolvedOptions().maximumFractionDigits,
    "intl.formatNumber": (asked: Asked & { value: `${number}` }) =>
      flat(numberFormat(asked).formatToParts(asked.value)),
    "intl.formatDate": (asked: Asked & { time: number }) => flat(dateFormat(asked).formatToParts(asked.time)),
    "intl.plural": (asked: Asked & { value: string }) => pluralRules(asked).select(Number(asked.value)),
    // Node keeps ICU's sort keys to itself.
    "intl.sortKey": () => null,
    "intl.compare": (asked: Asked & { first: string; second: string }) =>
      collator(asked).compare(asked.first, asked.second),
    "intl.changeCase": ({ locale, text, upper }: { locale: string; text: string; upper: boolean }) =>
      upper ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale),
  };
}
