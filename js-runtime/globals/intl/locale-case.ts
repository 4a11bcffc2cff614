import { query } from "../../device/query.ts";
import { intlChangeCase } from "../../generated/methods.ts";
import { env } from "../../reactive/env.ts";
import { defineHidden } from "../define.ts";
import { getCanonicalLocales, type Locales } from "./locales.ts";

/** The languages with rules of their own. The rest need no host. */
const special = /^(az|el|lt|tr)(-|$)/;

function changer(upper: boolean): (this: string, locales?: Locales) => string {
  return function (locales) {
    const text = `${this}`;
    const locale = getCanonicalLocales(locales)[0] ?? env.locale;
    if (special.test(locale)) return query(intlChangeCase, { locale, text, upper });
    return upper ? text.toUpperCase() : text.toLowerCase();
  };
}

export function install(): void {
  defineHidden(String.prototype, "toLocaleUpperCase", changer(true));
  defineHidden(String.prototype, "toLocaleLowerCase", changer(false));
}
