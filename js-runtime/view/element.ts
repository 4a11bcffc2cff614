import { checkElement } from "./checks.ts";

export type Props = Readonly<Record<string, unknown>>;

/** What JSX makes: a description of a widget or a component. Treat it as opaque. */
export interface Element {
  readonly type: (props: never) => Child;
  readonly props: Props;
  /** Its identity among its siblings: its `key`, else its `id`, else undefined. */
  readonly key: unknown;
  /** Its place in the source, from the bundler. With its position, that identifies an element that has no key. */
  readonly site: number;
}

/** What a render returns and a container holds. What `&&` leaves behind draws nothing. */
export type Child = Element | readonly Child[] | boolean | null | undefined | 0 | "";

/** The children of a widget that shows text. */
export type TextChild = string | number | bigint | boolean | null | undefined | readonly TextChild[];

/** Tells an item from its siblings. */
export type Key = string | number;

export function jsx(type: Element["type"], props: Props, key?: unknown, site = 0): Element {
  DEV: checkElement(type, props, key);
  const identity = key ?? props.id ?? undefined;
  return { type, props, key: typeof identity === "object" ? JSON.stringify(identity, sortKeys) : identity, site };
}

function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Makes an element without JSX. Having no place in the source, it is known by its key, id or position. */
export function createElement<P extends object>(
  type: (props: P) => Child,
  props: (NoInfer<P> & { readonly key?: Key }) | null,
  ...children: readonly (Child | TextChild)[]
): Element {
  const { key, ...rest } = (props ?? {}) as Record<string, unknown>;
  if (children.length > 0) rest.children = children.length === 1 ? children[0] : children;
  return jsx(type, rest, key);
}

/** Groups children without a node of its own. `<>…</>` is short for it. */
export function Fragment(props: { readonly children?: Child }): Child {
  return props.children;
}

/** A child as an element, or null if it draws nothing. A nested array keeps its items' keys to itself. */
export function toElement(child: Child): Element | null {
  if (!child || child === true) return null;
  return Array.isArray(child)
    ? { type: Fragment, props: { children: child }, key: undefined, site: 0 }
    : (child as Element);
}
