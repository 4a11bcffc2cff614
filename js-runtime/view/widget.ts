import { type Element, jsx, type Props } from "./element.ts";

type Optional<P> = { readonly [Name in keyof P as Exclude<Name, "children">]?: P[Name] };

/** A reusable set of props. In a list of them, later ones win. */
export type Style<P> = (Optional<P> & Overrides<P>) | readonly Style<P>[] | false | null | undefined;

export interface Overrides<P> {
  /** Props that win on iOS. */
  readonly ios?: Optional<P> | undefined;
  /** Props that win on Android, and in the desktop preview, which shares its renderer. */
  readonly android?: Optional<P> | undefined;
}

/** A widget's own props, with the three that say where else to take them from. Inline props win over `style`. */
export type Styled<P> = P & Overrides<P> & { readonly style?: Style<P> };

export type Widget<P> = (props: Styled<P>) => Element;

export type Tags = Readonly<Record<string, number | undefined>>;

/** A widget as the runtime sees it. */
export interface WidgetType {
  (props: never): Element;
  readonly tag: number;
  readonly addressName: string;
  /** By name. `children` is here if they travel as text. */
  readonly tags: Tags;
}

export function widget<P>(tag: number, addressName: string, ...groups: Tags[]): Widget<P> {
  const tags: Tags = Object.assign(Object.create(null), ...groups);
  const type = (props: unknown): Element => jsx(type, props as Props);
  return Object.assign(type, { tag, addressName, tags });
}

/** The name of the prop or event that has this tag. */
export function nameOfTag(type: Widget<object> | WidgetType, tag: number): string | undefined {
  const { tags } = type as WidgetType;
  return Object.keys(tags).find((name) => tags[name] === tag);
}
