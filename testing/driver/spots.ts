import { enclosingRow, type TreeNode } from "../tree/node.ts";
import { type Appearance, type BarAction, barActions, nonEmpty, ownTexts, shownChildren } from "../tree/visible.ts";

/** Something on screen that a target can name: a node of the content, or a part of the chrome around it. */
export interface Spot {
  /** The node of a title or an action is its Screen, and that of a tab or drawer entry is its Stack. */
  readonly part: "content" | "title" | "action" | "entry";
  readonly node: TreeNode;
  readonly action?: BarAction;
  readonly id: unknown;
  /** The other strings that it goes by, from the strongest kind: visible texts, labels, and the names of entries. */
  readonly names: readonly [texts: string[], labels?: string[], entries?: string[]];
}

/** All that is on show or can be scrolled into view, in order. */
export function spotsOf(root: TreeNode, appearance: Appearance): Spot[] {
  const spots: Spot[] = [];
  const visit = (node: TreeNode): void => {
    const { kind, props } = node;
    if (kind.name === "screen") {
      spots.push({ part: "title", node, id: undefined, names: [nonEmpty([props.title])] });
      for (const action of barActions(node)) {
        const { id, icon, label } = action;
        spots.push({ part: "action", node, action, id, names: [icon ? [] : [label], [label]] });
      }
    } else {
      const labels = nonEmpty([props.accessibilityLabel]);
      spots.push({ part: "content", node, id: props.id, names: [ownTexts(node, appearance), labels] });
    }
    for (const child of shownChildren(node)) visit(child);
    if (kind.name !== "tabs" && kind.name !== "drawer") return;
    for (const stack of node.children) {
      const { title, name } = stack.props;
      const texts = kind.name === "tabs" ? nonEmpty([title]) : [];
      spots.push({ part: "entry", node: stack, id: undefined, names: [texts, [], nonEmpty([title, name])] });
    }
  };
  visit(root);
  return spots;
}

/** The key of the list row that a spot is in. */
export function instanceOf(spot: Spot): unknown {
  return enclosingRow(spot.node)?.props.itemKey ?? null;
}

export function widgetOf(spot: Spot): string {
  return spot.action ? "bar_action" : spot.node.kind.name;
}
