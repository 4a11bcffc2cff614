import { isSwitch, screenOf, type TreeNode } from "../tree/node.ts";
import type { Part } from "../tree/parts.ts";
import type { Controls } from "./controls.ts";
import type { Outbox } from "./outbox.ts";
import type { Overlays } from "./overlays.ts";

/** What each widget does when it is touched. */
export class Touches {
  readonly #outbox: Outbox;
  readonly #controls: Controls;
  readonly #overlays: Overlays;

  constructor(outbox: Outbox, controls: Controls, overlays: Overlays) {
    this.#outbox = outbox;
    this.#controls = controls;
    this.#overlays = overlays;
  }

  tap(node: TreeNode): void {
    if (node.kind.name === "radio") {
      this.#choose(node);
    } else if (isSwitch(node)) {
      this.#controls.edit(node, !this.#controls.valueOf(node));
    } else {
      this.#outbox.event(node, "onTap");
      this.#overlays.tapped(node);
    }
  }

  tapPart(node: TreeNode, { name, id }: Part): void {
    const { kind, props } = node;
    if (name === "cancel") this.#overlays.dismiss(node);
    else if (name === "confirm") this.#confirm(node, props.value ?? (kind.name === "time_picker" ? "12:00" : null));
    else if (name === "leading") this.#outbox.event(node, "onLeading");
    else if (name.startsWith("action")) this.#outbox.event(node, "onAction", id);
    else if (kind.edit) this.#controls.edit(node, name === "clear" ? "" : id);
    else {
      this.#overlays.closeMenu();
      this.#outbox.event(node, "onSelect", id);
    }
  }

  #confirm(picker: TreeNode, value: unknown): void {
    if (value !== null) this.#outbox.event(picker, "onSelect", value);
  }

  #choose(radio: TreeNode): void {
    const { id, label, group } = radio.props;
    if (this.#controls.valueOf(radio)) return;
    this.#outbox.event(radio, "onSelect", String(id ?? label ?? ""));
    const clearGroup = (node: TreeNode): void => {
      if (node.kind === radio.kind && node.props.group === group && this.#controls.valueOf(node)) {
        this.#controls.edit(node, false);
      }
      for (const child of node.children) clearGroup(child);
    };
    if (group !== undefined) clearGroup(screenOf(radio) ?? radio);
    this.#controls.edit(radio, true);
  }
}
