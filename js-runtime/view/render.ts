// A list is rendered again for a change to one row, and making an element costs more than all else that is done for a row
// that stays. So a render gets back the rows of its last one, where they are equal, and the diff passes over those.

import { track } from "../reactive/graph.ts";
import { type Child, type Element, jsx, type Props, type Varying } from "./element.ts";
import { type ComponentFiber, NO_CHILDREN } from "./fiber.ts";
import type { WidgetType } from "./widget.ts";

/** A few rows that are new or have moved cost less to make than an index of all the old ones. */
const MISSES_BEFORE_INDEX = 8;

let oldRows: readonly Element[] = NO_CHILDREN;
/** Where in `oldRows` the next row is expected. */
let expected = 0;
let search: { misses: number; positions?: Map<unknown, number> } | undefined;
/** Undefined until the render makes one, and null between renders. */
let newRows: Element[] | undefined | null = null;

/** Calls a component, or its render function, and tracks what it reads. */
export function render(fiber: ComponentFiber): Child {
  const before = fiber.rows;
  oldRows = before ?? NO_CHILDREN;
  expected = 0;
  newRows = search = undefined;
  const output = track(
    fiber,
    fiber.instance === undefined ? fiber.element.type : fiber.instance.render,
    fiber.props as never,
  );
  if (newRows !== before) fiber.rows = newRows;
  oldRows = NO_CHILDREN;
  newRows = null;
  return output;
}

/** The bundler calls this in place of `jsx` for JSX that has a key, and props that it can compare. */
export function jsxRow(
  type: Element["type"],
  props: Props,
  key: unknown,
  site: number,
  varying: Required<Varying>,
): Element {
  let row = oldRows[expected];
  if (row !== undefined && row.key === key) expected++;
  else if (oldRows !== NO_CHILDREN) row = seek(key);
  if (row === undefined || row.varying !== varying || row.type !== type || !varying.same(row.props, props)) {
    row = jsx(type, props, key, site, varying);
    // A widget has to be looked into each time, since the array of its children may have been changed in place.
    if (newRows === null || (type as WidgetType).tag !== undefined) return row;
  }
  if (newRows) newRows[newRows.length] = row;
  else newRows = [row];
  return row;
}

function seek(key: unknown): Element | undefined {
  let at: number | undefined = expected + 1;
  if (oldRows[at]?.key !== key) {
    search ??= { misses: 0 };
    if (++search.misses <= MISSES_BEFORE_INDEX) return undefined;
    search.positions ??= positionsOf(oldRows);
    at = search.positions.get(key);
    if (at === undefined) return undefined;
  }
  expected = at + 1;
  return oldRows[at];
}

function positionsOf(rows: readonly Element[]): Map<unknown, number> {
  const positions = new Map<unknown, number>();
  for (let i = 0; i < rows.length; i++) positions.set((rows[i] as Element).key, i);
  return positions;
}
