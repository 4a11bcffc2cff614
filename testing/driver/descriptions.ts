import type { Found, Id } from "../app.ts";
import { quote } from "../quote.ts";
import type { TreeNode } from "../tree/node.ts";
import type { Item, Part } from "../tree/parts.ts";
import { type Appearance, shownChildren } from "../tree/visible.ts";
import { instanceOf, type Spot, widgetOf } from "./spots.ts";

const longestList = 60;

/** Like the end of an address, with the spot's texts: `button#delete[47] "Delete"`. */
export function describeSpot(spot: Spot): string {
  const instance = instanceOf(spot);
  const names = [...new Set(spot.names.flat())].map((name) => ` ${quote(name)}`);
  return `${widgetOf(spot)}${idSuffix(spot.id)}${instance === null ? "" : `[${quote(instance)}]`}${names.join("")}`;
}

export function listSpots(spots: readonly Spot[]): string {
  const lines = spots.slice(0, longestList).map(describeSpot);
  if (spots.length > longestList) lines.push(`and ${spots.length - longestList} more`);
  return lines.map((line) => `  ${line}`).join("\n");
}

export function foundAt(spot: Spot, appearance: Appearance): Found {
  const { id: _, ...props } = spot.action ?? (spot.inner ? itemOf(spot.inner) : publicProps(spot.node, appearance));
  return structuredClone({ widget: widgetOf(spot), id: (spot.id ?? null) as Id | null, props });
}

function itemOf({ name, written, ...item }: Part): Item {
  return item;
}

export function printTree(node: TreeNode, appearance: Appearance, indent = ""): string {
  const { id, ...props } = publicProps(node, appearance);
  const attributes = Object.entries(props).map(([name, value]) =>
    value === true ? ` ${name}` : ` ${name}=${quote(value)}`,
  );
  const children = shownChildren(node).map((child) => printTree(child, appearance, `${indent}  `));
  return [`${indent}${node.kind.name}${idSuffix(id)}${attributes.join("")}`, ...children].join("\n");
}

/** The props that are set, in the schema's order, without handlers or what only the runtime and the host use. */
function publicProps(node: TreeNode, appearance: Appearance): Record<string, unknown> {
  const { byName, children, edit } = node.kind;
  const textProp = typeof children === "object" ? children.text : undefined;
  const props: Record<string, unknown> = {};
  for (const [name, member] of byName) {
    if (member.kind === "event" || (member.internal && name !== textProp)) continue;
    const value =
      name === edit?.prop ? appearance.valueOf(node) : (node.props[name] ?? (name === textProp ? "" : undefined));
    if (value !== undefined) props[name] = value;
  }
  return props;
}

function idSuffix(id: unknown): string {
  return id === undefined ? "" : `#${typeof id === "string" ? id : quote(id)}`;
}
