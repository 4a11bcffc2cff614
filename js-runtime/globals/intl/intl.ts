import { Collator } from "./collator.ts";
import { DateTimeFormat } from "./date-time-format.ts";
import { getCanonicalLocales, type Locales, supportedLocalesOf } from "./locales.ts";
import { NumberFormat } from "./number-format.ts";
import type { Options } from "./options.ts";
import { PluralRules } from "./plural-rules.ts";

type Service = new (locales?: Locales, options?: Options) => object;

/** These may be called without `new`, as in `Intl.DateTimeFormat().resolvedOptions()`. */
function callable(service: Service): Service {
  return new Proxy(Object.assign(service, { supportedLocalesOf }), {
    apply: (_target, _this, [locales, options]) => new service(locales, options),
  });
}

const services: object = {
  Collator: callable(Collator),
  DateTimeFormat: callable(DateTimeFormat),
  NumberFormat: callable(NumberFormat),
  PluralRules: Object.assign(PluralRules, { supportedLocalesOf }),
  getCanonicalLocales,
};

export { services as Intl };
