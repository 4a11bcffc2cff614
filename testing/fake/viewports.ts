import type { Env } from "../options.ts";
import { isWindowed, itemCount, type TreeNode } from "../tree/node.ts";
import type { Changes } from "../tree/transaction.ts";
import type { Tree } from "../tree/tree.ts";
import { isShown } from "../tree/visible.ts";
import type { Outbox } from "./outbox.ts";

/** Nothing is laid out here, so every row is taken to be this long and every list as large as the window. */
const rowDp = 56;

interface Viewport {
  /** The index of the first item in view. */
  first: number;
  /** That item's row, which stays in place when its index changes. */
  anchor?: TreeNode;
  /** The range that the runtime has, unless it must be sent again. */
  sent?: string;
  /** The index from a snapshot, until there are items to scroll through. */
  saved?: number;
}

/** Where each List, Carousel and Scroll is scrolled to. */
export class Viewports {
  window: Env["window"];
  readonly #tree: Tree;
  readonly #outbox: Outbox;
  readonly #viewports = new Map<TreeNode, Viewport>();

  constructor(tree: Tree, outbox: Outbox, window: Env["window"]) {
    this.#tree = tree;
    this.#outbox = outbox;
    this.window = window;
  }

  /** Whether a row or slot of a List is in view. */
  inView(child: TreeNode): boolean {
    if (!child.parent) return true;
    const { first, last } = this.#range(child.parent);
    if (child.props.slot === "header") return first === 0;
    if (child.props.slot) return last === itemCount(child.parent) - 1;
    return Number(child.props.index) >= first && Number(child.props.index) <= last;
  }

  firstInView(node: TreeNode): number {
    return this.#range(node).first;
  }

  /** Scrolls every List around a node so that the node is in view. */
  reveal(node: TreeNode): void {
    for (let child = node; child.parent; child = child.parent) {
      const list = child.parent;
      if (!isWindowed(list) || this.inView(child)) continue;
      const index = Number(child.props.index ?? (child.props.slot === "header" ? 0 : itemCount(list)));
      const { columns, lines } = this.#grid(list);
      this.scrollTo(list, index < this.#range(list).first ? index : index - (lines - 1) * columns);
    }
  }

  scrollTo(node: TreeNode, index: number): void {
    const from = this.#offset(node);
    Object.assign(this.#viewport(node), { first: index, anchor: undefined });
    const offset = this.#offset(node);
    if (offset !== from) {
      this.#outbox.event(node, "onScroll", { phase: "start", offset: from });
      this.#outbox.event(node, "onScroll", { phase: "move", offset });
      this.#outbox.event(node, "onScroll", { phase: "end", offset });
    }
    this.sendRanges();
  }

  /** Where a node is scrolled to, for a snapshot. Undefined if it rests at its start. */
  placeOf(node: TreeNode): { index?: number; offset: number } | undefined {
    const viewport = this.#viewports.get(node);
    const first = viewport?.saved ?? viewport?.first;
    if (!first) return undefined;
    return node.kind.name === "scroll" ? { offset: first * rowDp } : { index: first, offset: 0 };
  }

  restore(node: TreeNode, { index, offset }: Record<string, unknown>): void {
    const first = index ?? (typeof offset === "number" ? Math.round(offset / rowDp) : undefined);
    if (typeof first === "number") this.#viewport(node).saved = first;
  }

  committed({ created, set }: Changes): void {
    for (const node of created) if (isWindowed(node)) this.#viewport(node);
    for (const [node, names] of set) {
      const list = names.includes("index") ? node.parent : names.includes("count") ? node : null;
      if (list && isWindowed(list)) this.#viewport(list).sent = undefined;
    }
    for (const [node, viewport] of this.#viewports) {
      const { first, anchor } = viewport;
      if (!this.#tree.node(node.id)) this.#viewports.delete(node);
      else if ((first > 0 || node.kind.name === "carousel") && anchor && this.#tree.node(anchor.id))
        viewport.first = Number(anchor.props.index);
      this.#rest(node, viewport);
    }
  }

  /** Tells the runtime of each range that it does not have. */
  sendRanges(): void {
    for (const [node, viewport] of this.#viewports) {
      this.#rest(node, viewport);
      if (!isWindowed(node) || itemCount(node) === 0 || !isShown(node)) continue;
      const range = this.#range(node);
      const key = `${range.first}-${range.last}`;
      if (key !== viewport.sent) this.#outbox.event(node, "onRange", range);
      viewport.sent = key;
    }
  }

  #rest(node: TreeNode, viewport: Viewport): void {
    if (viewport.saved !== undefined && itemCount(node) > 0) {
      Object.assign(viewport, { first: viewport.saved, saved: undefined });
    }
    viewport.first = this.#range(node, viewport).first;
    viewport.anchor = node.children.find(({ props }) => props.index === viewport.first);
  }

  #range(node: TreeNode, { first: wanted } = this.#viewport(node)): { first: number; last: number } {
    const { columns, lines } = this.#grid(node);
    const count = itemCount(node);
    const line = Math.max(0, Math.min(Math.floor(wanted / columns), Math.ceil(count / columns) - lines));
    return { first: line * columns, last: Math.min(count, (line + lines) * columns) - 1 };
  }

  #offset(node: TreeNode): number {
    return (this.#range(node).first / this.#grid(node).columns) * rowDp;
  }

  #grid({ kind, props }: TreeNode): { columns: number; lines: number } {
    if (kind.name === "carousel") return { columns: 1, lines: 1 };
    const side = props.horizontal ? "width" : "height";
    const length = typeof props[side] === "number" ? props[side] : this.window[side];
    return { columns: Math.max(1, Number(props.columns ?? 1)), lines: Math.max(1, Math.ceil(length / rowDp)) };
  }

  #viewport(node: TreeNode): Viewport {
    const viewport = this.#viewports.get(node) ?? { first: 0 };
    this.#viewports.set(node, viewport);
    return viewport;
  }
}
