import { enclosingRow, type TreeNode } from "../tree/node.ts";
import { type Part, partsOf } from "../tree/parts.ts";
import {
  type Appearance,
  type BarAction,
  drawnChildren,
  drawnParts,
  nonEmpty,
  ownBar,
  ownTexts,
} from "../tree/visible.ts";

/** Something on screen that a target can name: a node of the content, or a part of the chrome around it. */
export interface Spot {
  /** The node of a title or an action is its Screen, and that of a tab or drawer entry is its Stack. */
  readonly part: "content" | "title" | "action" | "entry" | "inner";
  readonly node: TreeNode;
  readonly action?: BarAction;
  /** For an `inner` spot: which part of its node it is. */
  readonly inner?: Part;
  /** The top overlay, if that lies over it. */
  readonly behind?: TreeNode;
  readonly id: unknown;
  /** The other strings that it goes by, from the strongest kind: visible texts, labels, and the names of entries. */
  readonly names: readonly [texts: string[], labels?: string[], entries?: string[]];
}

/** All that is on show or can be scrolled into view, in order. */
export function spotsOf(root: TreeNode, appearance: Appearance): Spot[] {
  const layers = [root, ...appearance.overlays];
  const top = layers.at(-1) ?? root;
  return layers.flatMap((layer) => {
    const spots = layer.kind.name === "menu" ? innerSpots(layer, partsOf(layer, null)) : spotsIn(layer, appearance);
    return layer === top ? spots : spots.map((spot) => ({ ...spot, behind: top }));
  });
}

function innerSpots(node: TreeNode, parts: readonly Part[]): Spot[] {
  return parts.map((inner) => {
    const { id, label, written } = inner;
    return { part: "inner", node, inner, id, names: [written ? [label] : [], [label]] };
  });
}

/** A control that shows only an icon goes by the icon's name, unless it has a label. */
function spokenName(node: TreeNode, texts: readonly string[]): unknown {
  const { kind, props } = node;
  const iconOnly = texts.length === 0 && ["button", "icon_button", "fab"].includes(kind.name);
  return props.accessibilityLabel ?? (iconOnly && (props.icon ?? props.name));
}

function spotsIn(layer: TreeNode, appearance: Appearance): Spot[] {
  const spots: Spot[] = [];
  const visit = (node: TreeNode): void => {
    const { kind, props } = node;
    if (kind.name === "screen") {
      const { title, actions = [] } = ownBar(node);
      spots.push({ part: "title", node, id: undefined, names: [nonEmpty([title])] });
      for (const action of actions) {
        const { id, icon, label } = action;
        spots.push({ part: "action", node, action, id, names: [icon ? [] : [label], [label]] });
      }
    } else {
      const texts = ownTexts(node, appearance);
      spots.push({ part: "content", node, id: props.id, names: [texts, nonEmpty([spokenName(node, texts)])] });
      spots.push(...innerSpots(node, drawnParts(node, appearance)));
    }
    for (const child of drawnChildren(node)) visit(child);
    if (kind.name !== "tabs" && kind.name !== "drawer") return;
    for (const stack of node.children) {
      const { title, name } = stack.props;
      const texts = kind.name === "tabs" ? nonEmpty([title]) : [];
      spots.push({ part: "entry", node: stack, id: undefined, names: [texts, [], nonEmpty([title, name])] });
    }
  };
  visit(layer);
  return spots;
}

/** The key of the list row that a spot is in. */
export function instanceOf(spot: Spot): unknown {
  return enclosingRow(spot.node)?.props.itemKey ?? null;
}

export function widgetOf(spot: Spot): string {
  if (spot.inner) return `${spot.node.kind.name}_item`;
  return spot.action ? "bar_action" : spot.node.kind.name;
}
