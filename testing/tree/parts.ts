import { isDisabled, type TreeNode } from "./node.ts";

/** An item of a widget or an action of a bar, as the app describes it. */
export interface Item {
  readonly id?: string;
  readonly label: string;
  readonly icon?: string;
  readonly disabled?: boolean;
}

/** Something inside a node that can be tapped by itself. */
export interface Part extends Item {
  /** What hosts call it: `item:ID`, `action:ID`, `action`, `leading`, `clear`, `confirm` or `cancel`. */
  readonly name: string;
  /** Whether its label is drawn, and not only spoken. */
  readonly written: boolean;
}

/** In the order they are drawn. `value` is what the node shows, if it is a control. A Menu has its parts while open. */
export function partsOf(node: TreeNode, value: unknown): Part[] {
  const { kind, props } = node;
  const button = (name: string, label: unknown, written = true): Part[] =>
    label ? [{ name, label: String(label), written }] : [];
  switch (kind.name) {
    case "app_bar": {
      const actions = (props.actions ?? []) as Item[];
      return [
        ...button("leading", props.leadingIcon && (props.leadingLabel ?? props.leadingIcon), false),
        ...actions.map((action) => ({ ...action, name: `action:${action.id}`, written: !action.icon })),
      ];
    }
    case "snackbar":
      return button("action", props.message && props.actionLabel);
    case "search_bar":
      return button("clear", value && !isDisabled(node) && "Clear", false);
    case "date_picker":
    case "time_picker":
      return [...button("cancel", props.cancelLabel ?? "Cancel"), ...button("confirm", props.confirmLabel ?? "OK")];
    default: {
      const items = (props.items ?? props.segments ?? []) as Item[];
      const all = kind.name === "segmented_button" && isDisabled(node) && { disabled: true };
      return items.map((item) => ({ ...item, ...all, name: `item:${item.id}`, written: true }));
    }
  }
}
