import type { Id } from "../events/address.ts";
import { Lifetime } from "../events/lifetime.ts";
import { expectFunction } from "../host/errors.ts";
import type { NoParams } from "../navigation/destinations.ts";
import { trackedProps } from "../reactive/tracked-props.ts";
import { addressOf } from "../view/addresses.ts";
import { type Child, type Element, jsx, type Props } from "../view/element.ts";
import { type Fiber, type Instance, ownerAbove } from "../view/fiber.ts";
import { claimPart } from "../view/saved-parts.ts";
import { createOwner, navigatorOf, type Owner } from "./owner.ts";

export interface ComponentSelf<P = NoParams> extends Owner {
  /** Always the newest props. Each is tracked, so read them in the render function or a handler, not in setup. */
  readonly props: Readonly<P>;
}

/** Its `id` names it in addresses and as a target, in place of its name. */
export type Component<P = NoParams> = (props: "id" extends keyof P ? P : P & { readonly id?: Id }) => Element;

/** A stateful part of a screen. `setup` runs once for each use, and returns the render function. */
export function component<P extends object = NoParams>(
  name: string,
  setup: (self: ComponentSelf<P>) => () => Child,
): Component<P> {
  DEV: expectFunction(setup, `The setup of the component "${name}"`);
  const create = (fiber: Fiber): Instance => {
    const parent = ownerAbove(fiber);
    const owner = new Lifetime("component", parent, () => addressOf(fiber, name, (fiber.props.id as Id) ?? name));
    const props = trackedProps(fiber.props);
    const self = createOwner(owner, navigatorOf(parent), () => fiber, claimPart(fiber)?.states);
    const render = setup(Object.assign(self, { props: props.view as P }));
    expectFunction(render, `What the setup of the component "${name}" returns`);
    return {
      render,
      owner,
      end: () => owner.end(),
      update(next) {
        props.update(next);
        return false;
      },
    };
  };
  const type = (props: object): Element => jsx(type, props as Props);
  return Object.assign(type, { create, componentName: name });
}
