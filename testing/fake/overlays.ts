import { closestDrawn, isOverlay } from "../tree/layers.ts";
import { closest, isDisabled, type TreeNode } from "../tree/node.ts";
import type { Changes } from "../tree/transaction.ts";
import type { Tree } from "../tree/tree.ts";
import { isShown } from "../tree/visible.ts";
import type { Outbox } from "./outbox.ts";

const isMenu = (node: TreeNode): boolean => node.kind.name === "menu";

/** Which overlays are on show, and in what order. */
export class Overlays {
  readonly #tree: Tree;
  readonly #outbox: Outbox;
  #nodes: TreeNode[] = [];
  #shown: TreeNode[] = [];
  #tappedMenu: TreeNode | null = null;

  constructor(tree: Tree, outbox: Outbox) {
    this.#tree = tree;
    this.#outbox = outbox;
  }

  /** The topmost last. */
  get shown(): readonly TreeNode[] {
    return this.#shown;
  }

  covers(node: TreeNode): boolean {
    const top = this.#shown.at(-1);
    return top !== undefined && closest(node, isOverlay) !== top;
  }

  /** Opens the Menu that wraps a node that was tapped. */
  tapped(node: TreeNode): void {
    this.#tappedMenu = closestDrawn(node, isMenu);
    this.#update();
  }

  closeMenu(): void {
    this.#tappedMenu = null;
    this.#update();
  }

  dismiss(overlay: TreeNode): void {
    this.closeMenu();
    this.#outbox.event(overlay, "onDismiss");
  }

  committed({ created }: Changes): void {
    const all = [...this.#nodes, ...created.filter((node) => isOverlay(node) || isMenu(node))];
    this.#nodes = all.filter((node) => this.#tree.node(node.id)).sort((a, b) => a.id - b.id);
    this.#update();
  }

  #update(): void {
    const menu = this.#tappedMenu;
    const open = this.#nodes
      .filter((node) => node.props.visible || (node === menu && !isDisabled(node)))
      .filter(isShown);
    if (menu && (menu.props.visible || !open.includes(menu))) this.#tappedMenu = null;
    this.#shown = [...new Set([...this.#shown.filter((node) => open.includes(node)), ...open])];
  }
}
