import type { Address, Id } from "../events/address.ts";
import { ListRowNode } from "../generated/nodes.ts";
import { Fragment } from "./element.ts";
import { type Fiber, ownerAbove } from "./fiber.ts";
import { surfaceOf } from "./surface.ts";

/** The child positions that lead to a fiber from its owner or its list row. A lone child of a function adds none. */
export function positionOf(fiber: Fiber): number[] {
  const path: number[] = [];
  for (let at = fiber; at.parent !== null; at = at.parent) {
    const { parent } = at;
    const starts = parent.element.type === ListRowNode || parent.instance?.owner !== undefined;
    if (starts || parent.id !== 0 || parent.element.type === Fragment || parent.children.length > 1)
      path.unshift(at.index);
    if (starts) break;
  }
  return path;
}

function rowKeyAround(fiber: Fiber): Id | null {
  for (let at = fiber.parent; at !== null; at = at.parent)
    if (at.element.type === ListRowNode) return at.props.itemKey as Id;
  return null;
}

/** The address of a widget or a component, as the user saw it after `commit`, or as it is now. */
export function addressOf(fiber: Fiber, widget: string, id: Id, commit?: number): Address {
  const owner = ownerAbove(fiber);
  const around = owner.address();
  return {
    screen: around.screen,
    componentPath: owner.kind === "component" ? [...around.componentPath, around.id] : [],
    widget,
    id,
    instance: rowKeyAround(fiber),
    renderId: surfaceOf(fiber)?.renderId(commit) ?? around.renderId,
  };
}
