import type { Platform } from "../generated/env.ts";
import type { AnyScreen } from "../navigation/destinations.ts";
import type { Navigation } from "../navigation/layout.ts";
import type { Links, LinkTarget } from "../navigation/links.ts";
import type { Theme } from "../view/theme.ts";
import { checkValue } from "../view/value-checks.ts";
import type { Owner } from "./owner.ts";

/** Another URL to match instead, a target to open, null or false to ignore the link, or undefined to let it through. */
export type LinkRedirect = string | Exclude<LinkTarget, string> | null | false | undefined;

export interface AppOptions<Paths extends string = string> {
  readonly navigation: Navigation | ((platform: Platform) => Navigation);
  /** Screens that can be opened by name. The stacks and their roots can be already. */
  readonly screens?: readonly AnyScreen[];
  readonly links?: Links<Paths>;
  /** A function is tracked, so the theme can follow a store. */
  readonly theme?: Theme | (() => Theme);
  /** Runs once, before the first screen's setup. This `self` may always navigate. */
  readonly onStart?: (self: Owner) => void;
  /** Sees each link before `links` does. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler that only watches returns nothing
  readonly onLink?: (url: string, self: Owner) => LinkRedirect | void | Promise<LinkRedirect | void>;
}

/** What an entry file exports as its default. */
export interface App {
  readonly kind: "app";
  readonly options: AppOptions;
}

export function app<Paths extends string = never>(options: AppOptions<Paths>): App {
  DEV: {
    const plain = { navigation: "value", screens: { listOf: "value" }, links: "value", theme: "value" };
    const fields = { ...plain, onStart: "handler", onLink: "handler" };
    checkValue(options, { fields, required: ["navigation"] }, "The argument of app()");
  }
  return { kind: "app", options: options as AppOptions };
}
