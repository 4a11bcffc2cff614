import { env } from "../../reactive/env.ts";
import type { Locales } from "./locales.ts";
import type { Options } from "./options.ts";
import { recent } from "./recent.ts";

type Make<Service> = (locales: Locales, options: Options | undefined) => Service;

/** Gives the same service for the same arguments, as long as the device's locale and `setting` stay the same. */
export function reused<Service>(make: Make<Service>, setting?: () => number): Make<Service> {
  const services = recent<Service>();
  return (locales, options) => {
    const key = locales === undefined && options === undefined ? "" : JSON.stringify([locales, options]);
    return services(`${env.locale} ${setting?.()} ${key}`, () => make(locales, options));
  };
}
