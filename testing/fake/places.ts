import { emptyValue, type TreeNode } from "../tree/node.ts";
import type { Controls } from "./controls.ts";
import type { Viewports } from "./viewports.ts";

/** `[node, place]` for all that only the host knows, at this node and below. */
export function placesIn(node: TreeNode, controls: Controls, viewports: Viewports): [number, object][] {
  const { edit } = node.kind;
  const value = edit && node.props[edit.prop] == null ? controls.valueOf(node) : undefined;
  const place = value === undefined || value === emptyValue(node) ? viewports.placeOf(node) : { value };
  const below = node.children.flatMap((child) => placesIn(child, controls, viewports));
  return place ? [[node.id, place], ...below] : below;
}
