import { placeholder } from "./catalog.ts";
import { closest, isField, type TreeNode } from "./node.ts";

/** What a host knows that the tree does not say. */
export interface Appearance {
  /** What a control shows, which may be ahead of its prop. */
  valueOf(control: TreeNode): unknown;
}

export interface BarAction {
  readonly id: string;
  readonly label: string;
  readonly icon?: string;
  readonly disabled?: boolean;
}

/** The children that are on show, or that scrolling would bring into view, in the order they are drawn. */
export function shownChildren(node: TreeNode): readonly TreeNode[] {
  const { kind, props, children } = node;
  if (kind === placeholder) return [];
  switch (kind.name) {
    case "stack":
      return children.slice(-1);
    case "tabs":
    case "drawer":
      return children.filter((stack) => stack.props.name === props.active);
    case "list": {
      const slot = (name: string): TreeNode[] => children.filter((child) => child.props.slot === name);
      const rows = children.filter((child) => child.kind.name === "list_row");
      return [...slot("header"), ...(props.count ? rows : slot("empty")), ...slot("footer")];
    }
    default:
      return children;
  }
}

/** Whether a node is in the tree still, and neither covered nor in a hidden stack. */
export function isShown(node: TreeNode): boolean {
  return !closest(node, (each) => each.parent !== null && !shownChildren(each.parent).includes(each));
}

export function activeStack(root: TreeNode): TreeNode | undefined {
  let node: TreeNode | undefined = root;
  while (node && node.kind.name !== "stack") node = shownChildren(node)[0];
  return node;
}

export function barActions(screen: TreeNode): readonly BarAction[] {
  return (screen.props.actions ?? []) as BarAction[];
}

/** The texts that a node draws by itself, apart from a screen's bar and the tabs. */
export function ownTexts(node: TreeNode, appearance: Appearance): string[] {
  const { kind, props } = node;
  if (typeof kind.children === "object") return nonEmpty([props[kind.children.text]]);
  if (!isField(node)) return nonEmpty([props.label]);
  const value = appearance.valueOf(node);
  return nonEmpty([props.label, value ? !props.secure && value : props.placeholder, props.error]);
}

/** Every text below a node, in order. `inView` says which children of a List the viewport reaches. */
export function visibleTexts(node: TreeNode, appearance: Appearance, inView: (child: TreeNode) => boolean): string[] {
  const children = node.kind.name === "list" ? shownChildren(node).filter(inView) : shownChildren(node);
  const content = children.flatMap((child) => visibleTexts(child, appearance, inView));
  switch (node.kind.name) {
    case "screen":
      return nonEmpty([node.props.title, ...barActions(node).map(({ icon, label }) => !icon && label), ...content]);
    case "tabs":
      return nonEmpty([...content, ...node.children.map((stack) => stack.props.title)]);
    default:
      return [...ownTexts(node, appearance), ...content];
  }
}

export function nonEmpty(values: readonly unknown[]): string[] {
  return values.filter((value): value is string => typeof value === "string" && value !== "");
}
