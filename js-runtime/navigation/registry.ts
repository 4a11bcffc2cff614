import { suggestion } from "../host/spelling.ts";
import type { AnyScreen, Destination } from "./destinations.ts";
import { type Navigation, type Stack, stacksOf } from "./layout.ts";
import { definitions, expectScreen, type ScreenDefinition } from "./visit.ts";

function unknownName(kind: string, name: string, known: Iterable<string>): Error {
  const names = [...known];
  let hint = "";
  DEV: hint = suggestion(name, names);
  return new Error(`There is no ${kind} named "${name}". The names are ${names.join(", ")}.${hint}`);
}

/** The destinations that have names: the stacks, their roots, and the app's `screens`. */
export class Registry {
  readonly #stacks = new Map<string, Stack>();
  readonly #screens = new Map<string, ScreenDefinition>();

  constructor(navigation: Navigation, screens: readonly AnyScreen[]) {
    const duplicate = (name: string): Error =>
      new Error(`The name "${name}" is a duplicate. Each destination needs its own.`);
    for (const stack of stacksOf(navigation)) {
      if (this.#stacks.has(stack.name)) throw duplicate(stack.name);
      this.#stacks.set(stack.name, stack);
    }
    for (const entry of [...stacksOf(navigation).map((stack) => stack.root), ...screens]) {
      const screen = expectScreen(entry, "Each of the app's screens");
      const stackRoot = screens.includes(entry) ? this.#stacks.get(screen.name)?.root : undefined;
      if ((this.#screens.get(screen.name) ?? screen) !== screen || (stackRoot ?? entry) !== entry) {
        throw duplicate(screen.name);
      }
      this.#screens.set(screen.name, screen);
    }
  }

  screen(to: Destination): ScreenDefinition {
    if (typeof to !== "string") return expectScreen(to, "A destination that is not a name");
    const screen = this.#stacks.get(to)?.root ?? this.#screens.get(to);
    if (screen === undefined)
      throw unknownName("screen", to, new Set([...this.#stacks.keys(), ...this.#screens.keys()]));
    return screen as ScreenDefinition;
  }

  /** The screen whose own name this is, registered or not. */
  find(name: string): ScreenDefinition | undefined {
    return this.#screens.get(name) ?? definitions.get(name);
  }

  findStack(name: string): Stack | undefined {
    return this.#stacks.get(name);
  }

  stack(name: string): Stack {
    const stack = this.#stacks.get(name);
    if (stack === undefined) throw unknownName("stack", name, this.#stacks.keys());
    return stack;
  }

  /** The stack that a destination names, or whose root it is. */
  homeOf(to: Destination): Stack | undefined {
    const screen = this.screen(to);
    return this.#stacks.get(to as string) ?? [...this.#stacks.values()].find((stack) => screen.is(stack.root));
  }
}
