import { inputs } from "../../schema/protocol.ts";
import { isOverlay } from "../tree/layers.ts";
import { closest, isDisabled, isField, screenOf, type TreeNode } from "../tree/node.ts";
import type { Changes } from "../tree/transaction.ts";
import type { Tree } from "../tree/tree.ts";
import { isShown, shownChildren } from "../tree/visible.ts";
import type { Outbox } from "./outbox.ts";
import type { Overlays } from "./overlays.ts";

/** Which text field has the keyboard. */
export class Focus {
  readonly #tree: Tree;
  readonly #outbox: Outbox;
  readonly #overlays: Overlays;
  /** Fields with `autoFocus` that have not appeared yet. */
  readonly #awaited = new Set<TreeNode>();
  #field: TreeNode | null = null;

  constructor(tree: Tree, outbox: Outbox, overlays: Overlays) {
    this.#overlays = overlays;
    this.#tree = tree;
    this.#outbox = outbox;
  }

  get field(): TreeNode | null {
    return this.#field;
  }

  moveTo(field: TreeNode | null): void {
    const old = this.#field;
    if (field === old || (field && (!takesFocus(field) || this.#overlays.covers(field)))) return;
    this.#field = field;
    this.#outbox.input(inputs.focus, field?.id ?? 0);
    if (old && this.#tree.node(old.id)) this.#outbox.event(old, "onBlur");
    if (field) this.#outbox.event(field, "onFocus");
  }

  /** Moves on to the screen's next field, if it has one. */
  moveOn(from: TreeNode): void {
    const fields = fieldsIn(closest(from, isOverlay) ?? screenOf(from) ?? from);
    const next = fields[fields.indexOf(from) + 1];
    if (next) this.moveTo(next);
  }

  /** Takes the keyboard from a field that an overlay now covers. */
  followOverlays(): void {
    if (this.#field && this.#overlays.covers(this.#field)) this.moveTo(null);
  }

  committed({ created }: Changes): void {
    this.followOverlays();
    if (this.#field && !(isShown(this.#field) && takesFocus(this.#field))) this.moveTo(null);
    for (const node of created) if (node.props.autoFocus === true) this.#awaited.add(node);
    for (const field of this.#awaited) {
      const shown = isShown(field);
      if (shown) this.moveTo(field);
      if (shown || !this.#tree.node(field.id)) this.#awaited.delete(field);
    }
  }
}

function takesFocus(node: TreeNode): boolean {
  return isField(node) && !isDisabled(node);
}

function fieldsIn(node: TreeNode): TreeNode[] {
  return takesFocus(node) ? [node] : shownChildren(node).flatMap(fieldsIn);
}
