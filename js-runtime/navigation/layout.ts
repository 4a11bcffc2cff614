import type { IconName } from "../generated/tokens.ts";
import { checkValue } from "../view/value-checks.ts";
import type { NoParams, Screen } from "./destinations.ts";
import { expectScreen } from "./visit.ts";

export interface StackOptions {
  /** It is opened with no params. */
  readonly root: Screen<NoParams, unknown>;
  /** The text of its tab or drawer entry, and its root's title until that sets its own. */
  readonly title?: string;
  readonly icon?: IconName;
}

export interface Stack extends StackOptions {
  readonly kind: "stack";
  readonly name: string;
}

export interface Switcher {
  readonly kind: "tabs" | "drawer";
  readonly stacks: readonly Stack[];
}

export type Navigation = Stack | Switcher;

/** A history of screens. Its name joins the registry, and stands for its root. */
export function stack(name: string, options: StackOptions): Stack {
  DEV: checkValue(name, "string", "A stack's name");
  DEV: checkValue(
    options,
    { fields: { root: "value", title: "string", icon: "icon" }, required: ["root"] },
    `The stack "${name}"`,
  );
  expectScreen(options.root, `The root of the stack "${name}"`);
  return { ...options, kind: "stack", name };
}

function switcher(kind: Switcher["kind"], stacks: readonly Stack[]): Switcher {
  if (!Array.isArray(stacks) || stacks.length === 0 || stacks.some((entry) => entry?.kind !== "stack")) {
    throw new TypeError("tabBar() and drawer() need an array of at least one stack()");
  }
  return { kind, stacks };
}

/** Shows one of several stacks, with a bar of tabs. Each is mounted when it is first entered. */
export function tabBar(stacks: readonly Stack[]): Switcher {
  return switcher("tabs", stacks);
}

/** Shows one of several stacks, with a drawer. Each is mounted when it is first entered. */
export function drawer(stacks: readonly Stack[]): Switcher {
  return switcher("drawer", stacks);
}

export function stacksOf(navigation: Navigation): readonly Stack[] {
  return navigation.kind === "stack" ? [navigation] : navigation.stacks;
}
