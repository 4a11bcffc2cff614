import type { Handler } from "../events/envelope.ts";
import { ScreenNode } from "../generated/nodes.ts";
import { screenRules } from "../generated/rules.ts";
import type { IconName } from "../generated/tokens.ts";
import { expectFunction } from "../host/errors.ts";
import { startEffect } from "../reactive/effect.ts";
import { type Cell, cell, read, write } from "../reactive/graph.ts";
import type { Props } from "../view/element.ts";
import { setProps } from "../view/patches.ts";
import { checkValue } from "../view/value-checks.ts";

export interface BarAction {
  readonly id: string;
  /** Its text or, with an icon, its name for screen readers. */
  readonly label: string;
  readonly icon?: IconName;
  readonly disabled?: boolean;
  readonly onTap: Handler<null>;
}

/** What a screen says about its bar and about Back. Each is tracked. */
export interface BarSettings {
  title: string;
  actions: readonly BarAction[];
  /** Blocks system Back, the back button and the edge swipe, which call `onBackAttempt` instead. `pop` still works. */
  preventBack: boolean;
}

function toWire(name: keyof BarSettings, value: unknown): unknown {
  return name === "actions" && Array.isArray(value) ? value.map(({ onTap, ...item }: BarAction) => item) : value;
}

/** Keeps a Screen node in step with its settings. */
export class Bar {
  readonly #cells: Record<keyof BarSettings, Cell<unknown>>;
  readonly stop: () => void;

  /** The node must have been made with this title. */
  constructor(nodeId: number, title: string) {
    this.#cells = { title: cell<unknown>(title), actions: cell<unknown>([]), preventBack: cell<unknown>(false) };
    let sent: Props | undefined;
    this.stop = startEffect(() => {
      const props = {
        title: this.get("title"),
        actions: toWire("actions", this.get("actions")),
        preventBack: this.get("preventBack"),
      };
      setProps(nodeId, ScreenNode, sent ?? props, props);
      sent = props;
    });
  }

  get<Name extends keyof BarSettings>(name: Name): BarSettings[Name] {
    return read(this.#cells[name]) as BarSettings[Name];
  }

  set<Name extends keyof BarSettings>(name: Name, value: BarSettings[Name]): void {
    DEV: {
      checkValue(toWire(name, value), screenRules[name] as string, `self.${name}`);
      if (Array.isArray(value)) for (const { id, onTap } of value) expectFunction(onTap, `onTap of the action "${id}"`);
    }
    write(this.#cells[name], value);
  }
}
