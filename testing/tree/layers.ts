// The nodes that are drawn away from their place in the tree, by the Overlays section of docs/protocol.md.

import { closest, type TreeNode } from "./node.ts";

const overlays = new Set(["modal", "bottom_sheet", "date_picker", "time_picker", "nav_drawer"]);

/** Whether it opens over the screen, and has no place in its parent's layout. A Menu has one, for what it wraps. */
export function isOverlay(node: TreeNode): boolean {
  return overlays.has(node.kind.name);
}

/** Whether it is drawn elsewhere, so that its parent lays it out as if it were not there. */
export function isLifted(node: TreeNode): boolean {
  const { name } = node.kind;
  return isOverlay(node) || ((name === "app_bar" || name === "snackbar") && !closest(node, isOverlay));
}

/** Like `closest`, but only among the nodes that are drawn around it. */
export function closestDrawn(node: TreeNode, test: (node: TreeNode) => boolean): TreeNode | null {
  const found = closest(node, (each) => test(each) || isLifted(each));
  return found && test(found) ? found : null;
}

export function appBarOf(screen: TreeNode): TreeNode | undefined {
  return newest(screen, ({ kind }) => kind.name === "app_bar");
}

export function snackbarOf(screen: TreeNode): TreeNode | undefined {
  return newest(screen, ({ kind, props }) => kind.name === "snackbar" && Boolean(props.message));
}

function newest(screen: TreeNode, test: (node: TreeNode) => boolean): TreeNode | undefined {
  const below = (node: TreeNode): TreeNode[] =>
    test(node) ? [node] : isOverlay(node) ? [] : node.children.flatMap(below);
  return below(screen).sort((a, b) => b.id - a.id)[0];
}
