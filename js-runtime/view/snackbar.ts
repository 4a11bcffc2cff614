import { Lifetime } from "../events/lifetime.ts";
import { SnackbarNode } from "../generated/nodes.ts";
import type { SnackbarNodeProps } from "../generated/props.ts";
import { clearTimer, startTimer } from "../globals/timers.ts";
import { type Element, jsx } from "./element.ts";
import { type ComponentFiber, type Fiber, type Instance, listening, ownerAbove } from "./fiber.ts";
import { raise } from "./input.ts";
import { nextCommit } from "./patches.ts";
import { resolveProps } from "./props.ts";
import { statefulWidget } from "./saved-parts.ts";
import type { Styled } from "./widget.ts";

export interface SnackbarTiming {
  /** How long until `onDismiss`: 4,000, or 10,000 with an action, unless set. `Infinity` is never. */
  readonly durationMs?: number | undefined;
}

export type SnackbarProps = Styled<SnackbarNodeProps & SnackbarTiming>;

/** The runtime keeps the time, so that it is the same on every host and follows a test's clock. */
function create(fiber: Fiber): Instance {
  let timed = "";
  let timer = 0;
  const expire = (): void => {
    const node = fiber.children[0];
    if (node && listening.has(node.id)) raise(node, "onDismiss", null, nextCommit() - 1);
  };
  const timekeeper = new Lifetime("component", undefined, ownerAbove(fiber).address);
  timekeeper.onEnd(() => clearTimer(timer));
  return {
    // Unmounting stops the fiber and then ends its owner. Before that, an owner here would take the node's events.
    get owner(): Lifetime {
      return ((fiber as ComponentFiber).flags === 0 ? timekeeper : undefined) as Lifetime;
    },
    update: () => true,
    render(): Element {
      const { durationMs, ...props } = resolveProps(fiber.props);
      const ms = durationMs ?? (props.actionLabel ? 10_000 : 4000);
      const timing = `${ms} ${props.message}`;
      if (timing !== timed) {
        timed = timing;
        clearTimer(timer);
        if (props.message && Number.isFinite(ms)) timer = startTimer(expire, ms, false);
      }
      return jsx(SnackbarNode, props);
    },
  };
}

/** A brief message at the foot of the screen, shown for as long as it is rendered. */
export const Snackbar: (props: SnackbarProps) => Element = /* @__PURE__ */ statefulWidget("snackbar", create);
