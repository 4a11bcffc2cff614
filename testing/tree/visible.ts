import { placeholder } from "./catalog.ts";
import { appBarOf, isLifted, isOverlay, snackbarOf } from "./layers.ts";
import { closest, isField, isWindowed, screenOf, type TreeNode } from "./node.ts";
import { type Part, partsOf } from "./parts.ts";

/** What a host knows that the tree does not say. */
export interface Appearance {
  /** What a control shows, which may be ahead of its prop. */
  valueOf(control: TreeNode): unknown;
  /** Those on show, the topmost last. */
  readonly overlays: readonly TreeNode[];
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
  if (kind === placeholder || (isOverlay(node) && !props.visible)) return [];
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

/** What is drawn within a node: a screen has its AppBar and its Snackbar, and no node has an overlay. */
export function drawnChildren(node: TreeNode): readonly TreeNode[] {
  const content = shownChildren(node).filter((child) => !isLifted(child));
  if (node.kind.name !== "screen") return content;
  return [appBarOf(node), ...content, snackbarOf(node)].filter((child) => child !== undefined);
}

/** The parts that are drawn where the node is. A Menu's are in a layer of their own. */
export function drawnParts(node: TreeNode, appearance: Appearance): Part[] {
  return node.kind.name === "menu" ? [] : partsOf(node, isField(node) && appearance.valueOf(node));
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

/** What a screen's own bar shows, which is nothing once an AppBar has taken its place. */
export function ownBar(screen: TreeNode): { readonly title?: unknown; readonly actions?: readonly BarAction[] } {
  return appBarOf(screen) ? {} : screen.props;
}

/** The texts that a node draws by itself, apart from a screen's bar and the tabs. */
export function ownTexts(node: TreeNode, appearance: Appearance): string[] {
  const { kind, props } = node;
  if (typeof kind.children === "object") return nonEmpty([props[kind.children.text]]);
  if (kind.name === "app_bar") return nonEmpty([props.title ?? (isLifted(node) && screenOf(node)?.props.title)]);
  if (kind.name === "badge")
    return nonEmpty([Number(props.count) > 99 ? "99+" : Number(props.count) > 0 && String(props.count)]);
  if (!isField(node)) return nonEmpty([props.label, props.message, kind.name === "fab" && props.text]);
  const value = appearance.valueOf(node);
  return nonEmpty([props.label, value ? !props.secure && value : props.placeholder, props.error]);
}

/** Every text on screen, in order. `inView` says which children of a List the viewport reaches. */
export function visibleTexts(root: TreeNode, appearance: Appearance, inView: (child: TreeNode) => boolean): string[] {
  const labels = (parts: Part[]): string[] => nonEmpty(parts.map(({ written, label }) => written && label));
  const textsOf = (node: TreeNode): string[] => {
    const children = isWindowed(node) ? drawnChildren(node).filter(inView) : drawnChildren(node);
    const content = children.flatMap(textsOf);
    switch (node.kind.name) {
      case "screen": {
        const { title, actions = [] } = ownBar(node);
        return nonEmpty([title, ...actions.map(({ icon, label }) => !icon && label), ...content]);
      }
      case "badge":
        return [...content, ...ownTexts(node, appearance)];
      case "tabs":
        return nonEmpty([...content, ...node.children.map((stack) => stack.props.title)]);
      default:
        return [...ownTexts(node, appearance), ...labels(drawnParts(node, appearance)), ...content];
    }
  };
  const layers = [root, ...appearance.overlays];
  return layers.flatMap((layer) => (layer.kind.name === "menu" ? labels(partsOf(layer, null)) : textsOf(layer)));
}

export function nonEmpty(values: readonly unknown[]): string[] {
  return values.filter((value): value is string => typeof value === "string" && value !== "");
}
