import type { Handler } from "../events/envelope.ts";
import type { CommonProps } from "../generated/props.ts";
import { NativeView } from "../generated/widgets.ts";
import { type Element, jsx, type Props } from "./element.ts";
import { checkValue } from "./value-checks.ts";
import type { Widget } from "./widget.ts";

/** `props` may be left out if all of its fields may. */
export type DefinedViewProps<P, Event> = CommonProps & {
  readonly onEvent?: Handler<Event> | undefined;
} & (Partial<P> extends P ? { readonly props?: P } : { readonly props: P });

/** A `NativeView` of this name, whose `props` are `P` and which sends `Event`s. */
export function defineNativeView<P extends object = object, Event = unknown>(
  name: string,
): Widget<DefinedViewProps<P, Event>> {
  DEV: checkValue(name, "string", "The name given to defineNativeView");
  return (props: unknown): Element => jsx(NativeView, { ...(props as Props), name });
}
