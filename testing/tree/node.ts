import type { WidgetKind } from "./catalog.ts";

export interface TreeNode {
  readonly id: number;
  readonly kind: WidgetKind;
  readonly parent: TreeNode | null;
  readonly depth: number;
  /** By name. An event's name has `true` while the app listens. */
  props: Readonly<Record<string, unknown>>;
  children: TreeNode[];
}

/** The node itself, or else its nearest ancestor, that passes the test. */
export function closest(node: TreeNode | null, test: (node: TreeNode) => boolean): TreeNode | null {
  let found = node;
  while (found && !test(found)) found = found.parent;
  return found;
}

export function enclosingRow(node: TreeNode): TreeNode | null {
  return closest(node, ({ kind }) => kind.name === "list_row");
}

export function listens(node: TreeNode, event: string): boolean {
  return node.props[event] === true;
}

export function isDisabled(node: TreeNode): boolean {
  return node.props.disabled === true;
}

/** Whether it is a control whose value is typed. */
export function isField(node: TreeNode): boolean {
  return node.kind.edit?.event.payload === "string" && node.kind.byName.has("placeholder");
}

/** Whether it is a control that a tap turns on or off. */
export function isSwitch(node: TreeNode): boolean {
  return node.kind.edit?.event.payload === "boolean";
}

/** What a control shows before it has had a value. */
export function emptyValue(control: TreeNode): unknown {
  if (isField(control)) return "";
  if (control.kind.name === "slider") return control.props.min ?? 0;
  return isSwitch(control) ? false : undefined;
}

/** Whether it is a List or a Carousel, of whose items only some are rendered. */
export function isWindowed({ kind }: TreeNode): boolean {
  return kind.name === "list" || kind.name === "carousel";
}

/** How many places a List, Carousel or Scroll can be scrolled to. */
export function itemCount(node: TreeNode): number {
  return isWindowed(node) ? Number(node.props.count ?? 0) : node.children.length;
}

export function screenOf(node: TreeNode): TreeNode | null {
  return closest(node, ({ kind }) => kind.name === "screen");
}
