import type { Child, Element as DunlinElement, Key } from "./view/element.ts";

export { Fragment, jsx, jsx as jsxs } from "./view/element.ts";
/** @internal */
export { jsxRow } from "./view/render.ts";

export declare namespace JSX {
  type Element = DunlinElement;
  type ElementType = (props: never) => Child;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes {
    /** Tells it from its siblings when they are reordered. */
    readonly key?: Key | undefined;
  }
}
