import type { Handler } from "../events/envelope.ts";
import { ListNode, ListRowNode, ListSlotNode } from "../generated/nodes.ts";
import type { ListNodeProps } from "../generated/props.ts";
import { Text } from "../generated/widgets.ts";
import { env } from "../reactive/env.ts";
import { cell, read, untracked, write } from "../reactive/graph.ts";
import { sameValue } from "../wire/values.ts";
import { type Child, type Element, jsx, type Key, type Props } from "./element.ts";
import type { Fiber, Instance } from "./fiber.ts";
import { focusedFiber, raise, runtimeHandler } from "./input.ts";
import { checkedItems, checkKey, warnOfDuplicate } from "./items.ts";
import { clampRange, findKey, followItems, type Range, stillServes, windowAround } from "./list-window.ts";
import { nextCommit } from "./patches.ts";
import { statefulWidget } from "./saved-parts.ts";
import type { Styled } from "./widget.ts";

export interface ListItems<Item> {
  readonly data: readonly Item[];
  /** Gives a key that no other item has. A row's state and focus follow it. */
  readonly keyOf: (item: Item) => Key;
  readonly row: (item: Item, index: number) => Child;
  /** Scrolls with the rows, before them. */
  readonly header?: Child | string;
  /** Scrolls with the rows, after them. */
  readonly footer?: Child | string;
  /** Shown in place of the rows while there are none. */
  readonly empty?: Child | string;
  /** A row was tapped. The address has its key as `instance`. */
  readonly onSelect?: Handler<Item> | undefined;
}

export type ListProps<Item> = Styled<Omit<ListNodeProps, "onSelect">> & ListItems<Item>;

/** A guess at a row's length in dp, for the one commit before the host says what is in view. */
const LIKELY_ROW = 64;

/** A component of its own, so that what a row reads renders that row alone. */
function RowContent({ row, item, index }: Pick<ListItems<unknown>, "row"> & { item: unknown; index: number }): Child {
  return row(item, index);
}

function slot(name: string, content: Child | string): Element | null {
  if (!content || content === true) return null;
  const children =
    typeof content === "string" ? jsx(Text, { children: content, padding: "md", color: "muted" }) : content;
  return jsx(ListSlotNode, { slot: name, children }, name);
}

class ListInstance implements Instance {
  readonly #fiber: Fiber;
  #props: Props & ListItems<unknown>;
  #data: readonly unknown[] = [];
  #range: Range;
  /** While the list may be resting at its start or may be following its rows, the range in the second case. */
  #followed: Range | undefined;
  /** Changes when the window must move. */
  readonly #moves = cell(0);
  #window: Range = { first: 0, last: -1 };
  /** The key of each rendered item, by index. */
  #keys = new Map<number, unknown>();
  /** The last commit that gave indices a new meaning. */
  #shiftedIn = 0;
  #endReachedAt: unknown;
  #warned: Set<unknown> | undefined;

  constructor(fiber: Fiber, first: number) {
    this.#fiber = fiber;
    this.#props = checkedItems<ListItems<unknown>>("List", "row", fiber.props);
    const { horizontal, columns } = this.#props;
    const lines = Math.ceil((horizontal ? env.window.width : env.window.height) / LIKELY_ROW);
    this.#range = { first, last: first + Math.min(lines * Number(columns ?? 1), 60) - 1 };
  }

  update(props: Props): boolean {
    this.#props = checkedItems<ListItems<unknown>>("List", "row", props);
    return true;
  }

  readonly #keyAt = (index: number): unknown => this.#props.keyOf(this.#data[index]);

  readonly render = (): Child => {
    read(this.#moves);
    const { data, keyOf, row, header, footer, empty, ...nodeProps } = this.#props;
    if (data !== this.#data) this.#takeData(data);
    const children = [
      slot("header", header),
      this.#rows(),
      data.length === 0 ? slot("empty", empty) : null,
      slot("footer", footer),
    ];
    return jsx(ListNode, { ...nodeProps, count: data.length, onRange: this.#onRange, children });
  };

  #takeData(data: readonly unknown[]): void {
    const old = this.#followed ?? this.#range;
    const inView = [...this.#keys].flatMap(([index, key]) => (index >= old.first && index <= old.last ? [key] : []));
    const countChanged = data.length !== this.#data.length;
    this.#data = data;
    const moved = untracked(() => followItems(old, inView, this.#keyAt, data.length));
    if (countChanged || moved.first !== old.first) this.#shiftedIn = nextCommit();
    if (this.#range.first > 0) this.#range = clampRange(moved, data.length);
    else this.#followed = moved.first > 0 ? moved : undefined;
  }

  #indices(): number[] {
    this.#window = windowAround(this.#range);
    const indices = new Set<number>();
    for (const range of this.#followed ? [this.#window, this.#followed] : [this.#window]) {
      for (let i = range.first; i <= range.last && i < this.#data.length; i++) indices.add(i);
    }
    const focused = this.#focusedRow();
    if (focused !== undefined) {
      const { itemKey, index } = focused.props;
      indices.add(untracked(() => findKey(this.#keyAt, this.#data.length, itemKey, index as number)));
      indices.delete(-1);
    }
    return [...indices].sort((a, b) => a - b);
  }

  /** Rows lie three fibers down: below the list's node, in the fragment that holds them. */
  #focusedRow(): Fiber | undefined {
    for (let at = focusedFiber() ?? null; at !== null; at = at.parent) {
      if (at.element.type === ListRowNode && at.parent?.parent?.parent === this.#fiber) return at;
    }
    return undefined;
  }

  #rows(): Element[] {
    const { row, onSelect } = this.#props;
    const seen = new Set<unknown>();
    this.#keys = new Map();
    return this.#indices().map((index) => {
      const item = this.#data[index];
      const itemKey = this.#keyAt(index);
      checkKey("List", this.#props, itemKey, index);
      if (seen.has(itemKey)) this.#warnOfDuplicate(itemKey);
      seen.add(itemKey);
      this.#keys.set(index, itemKey);
      const onTap = onSelect && runtimeHandler((_, commit) => this.#raise("onSelect", item, commit, itemKey as Key));
      return jsx(ListRowNode, { index, itemKey, onTap, children: jsx(RowContent, { row, item, index }) }, itemKey);
    });
  }

  #warnOfDuplicate(key: unknown): void {
    this.#warned ??= new Set();
    if (!this.#warned.has(key)) warnOfDuplicate("List", this.#props, key);
    this.#warned.add(key);
  }

  #raise(name: string, payload: unknown, commit: number, key?: Key): void {
    raise(this.#fiber.children[0] as Fiber, name, payload, commit, key);
  }

  readonly #onRange = runtimeHandler((reported: Range, commit: number): void => {
    const count = this.#data.length;
    if (commit < this.#shiftedIn || count === 0) return;
    this.#range = clampRange(reported, count);
    const { first, last } = this.#range;
    if (this.#followed !== undefined || !stillServes(this.#window, this.#range)) {
      write(this.#moves, this.#moves.value + 1);
    }
    this.#followed = undefined;
    const end = [count, this.#keyAt(count - 1)];
    if (last + (last - first) / 2 < count - 1 || sameValue(end, this.#endReachedAt)) return;
    this.#endReachedAt = end;
    this.#raise("onEndReached", null, commit);
  });
}

/** A scrolling list or grid that renders only the rows near those in view. */
export const List: <Item>(props: ListProps<Item>) => Element = /* @__PURE__ */ statefulWidget(
  "list",
  (fiber, first) => new ListInstance(fiber, first),
);
