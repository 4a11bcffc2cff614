import type { Handler } from "../events/envelope.ts";
import { AppBarNode } from "../generated/nodes.ts";
import type { AppBarNodeProps } from "../generated/props.ts";
import type { IconName } from "../generated/tokens.ts";
import { type Element, jsx, type Props } from "./element.ts";
import type { Fiber, Instance } from "./fiber.ts";
import { raise, runtimeHandler } from "./input.ts";
import { resolveProps } from "./props.ts";
import { statefulWidget } from "./saved-parts.ts";
import type { Styled } from "./widget.ts";

export interface AppBarAction {
  readonly id: string;
  /** Its text or, with an icon, its name for screen readers. */
  readonly label: string;
  readonly icon?: IconName;
  readonly disabled?: boolean;
  /** Without it a tap raises the bar's `onAction`. */
  readonly onTap?: Handler<null>;
}

export type AppBarProps = Styled<AppBarNodeProps & { readonly actions?: readonly AppBarAction[] | undefined }>;

function create(fiber: Fiber): Instance {
  let props: Props & { readonly actions?: readonly AppBarAction[] } = {};
  const onAction = runtimeHandler((id: string, commit: number): void => {
    const action = props.actions?.find((each) => each.id === id);
    if (action === undefined || action.disabled) return;
    const node = fiber.children[0] as Fiber;
    if (action.onTap) raise({ ...node, props: { id, onTap: action.onTap } }, "onTap", null, commit);
    else raise({ ...node, props }, "onAction", id, commit);
  });
  return {
    update: () => true,
    render(): Element {
      props = resolveProps(fiber.props);
      return jsx(AppBarNode, { ...props, actions: props.actions?.map(({ onTap, ...item }) => item), onAction });
    },
  };
}

/** Takes the place of its screen's own bar, wherever in the screen it is written. */
export const AppBar: (props: AppBarProps) => Element = /* @__PURE__ */ statefulWidget("app_bar", create);
