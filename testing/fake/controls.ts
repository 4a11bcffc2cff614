import { emptyValue, type TreeNode } from "../tree/node.ts";
import type { Changes } from "../tree/transaction.ts";
import { conforms } from "../tree/value-types.ts";
import type { Outbox } from "./outbox.ts";

interface Control {
  value: unknown;
  edits: number;
}

/** What each control shows, and the count of its edits by which an outdated value is known. */
export class Controls {
  readonly #controls = new WeakMap<TreeNode, Control>();
  readonly #outbox: Outbox;

  constructor(outbox: Outbox) {
    this.#outbox = outbox;
  }

  valueOf(node: TreeNode): unknown {
    return this.#control(node).value;
  }

  edit(node: TreeNode, value: unknown): void {
    const control = this.#control(node);
    control.value = value;
    this.#outbox.edit(node, value, ++control.edits);
  }

  /** Acts on one key: a code point, `\n` for Enter or `\b` for Backspace. */
  press(field: TreeNode, key: string): void {
    const letters = [...String(this.valueOf(field))];
    if (key === "\b") {
      const last = [...new Intl.Segmenter().segment(letters.join(""))].at(-1);
      if (last) this.edit(field, last.input.slice(0, last.index));
    } else if (letters.length < Number(field.props.maxLength ?? Number.POSITIVE_INFINITY)) {
      this.edit(field, letters.join("") + key);
    }
  }

  /** Shows what a snapshot had, unless the app or the user has had a say since, or it is of another type. */
  restore(node: TreeNode, value: unknown): void {
    const { edit } = node.kind;
    if (!edit?.event.payload || node.props[edit.prop] != null || !conforms(value, edit.event.payload)) return;
    const control = this.#control(node);
    if (control.edits === 0) control.value = value;
  }

  committed({ created, set }: Changes): void {
    for (const node of created) this.#follow(node);
    for (const [node, names] of set) {
      if (names.some((name) => name === "edits" || name === node.kind.edit?.prop)) this.#follow(node);
    }
  }

  #follow(node: TreeNode): void {
    if (!node.kind.edit) return;
    const control = this.#control(node);
    if ((node.props.edits ?? 0) === control.edits) control.value = node.props[node.kind.edit.prop] ?? control.value;
  }

  #control(node: TreeNode): Control {
    let control = this.#controls.get(node);
    if (!control) {
      control = { value: emptyValue(node), edits: 0 };
      this.#controls.set(node, control);
    }
    return control;
  }
}
