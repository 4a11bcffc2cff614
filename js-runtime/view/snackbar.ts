import { SnackbarNode } from "../generated/nodes.ts";
import type { SnackbarNodeProps } from "../generated/props.ts";
import { clearTimer, startTimer } from "../globals/timers.ts";
import { type Element, jsx } from "./element.ts";
import { type Fiber, type Instance, listening } from "./fiber.ts";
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
  return {
    end: () => clearTimer(timer),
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
