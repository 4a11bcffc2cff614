import { choice, event, type Members, prop, type Widget } from "../model.ts";
import { items } from "./items.ts";
import { disabled } from "./shared.ts";

export const overlay: Members = {
  visible: prop(50, "boolean", "Shows it, until the app sets this back.", { default: false }),
  onDismiss: event(51, null, "The user asked to close it with no choice made, as by Back or a tap outside it."),
};

function picker(type: "plainDate" | "plainTime", example: string): Members {
  return {
    value: prop(1, type, `What it opens at, as in "${example}". No time zone shifts it.`),
    onSelect: event(2, type, "The user confirmed this value."),
    confirmLabel: prop(3, "string", "The text of the button that raises `onSelect`.", { default: "OK" }),
    cancelLabel: prop(4, "string", "The text of the button that raises `onDismiss`.", { default: "Cancel" }),
    ...overlay,
  };
}

export const overlays: readonly Widget[] = [
  {
    tag: 38,
    name: "DatePicker",
    lifted: true,
    doc: "A dialog that picks a day.",
    children: "none",
    members: picker("plainDate", "2027-03-09"),
  },
  {
    tag: 39,
    name: "TimePicker",
    lifted: true,
    doc: "A dialog that picks a time of day.",
    children: "none",
    members: picker("plainTime", "18:45"),
  },
  {
    tag: 40,
    name: "Snackbar",
    lifted: true,
    doc: "A brief message at the foot of the screen, shown for as long as it is rendered.",
    children: "none",
    runtimeProps: {
      durationMs:
        "How long until `onDismiss`: 4,000, or 10,000 with an action, unless set. A new message starts again.",
    },
    members: {
      message: prop(1, "string", "Its text. While that is empty nothing is shown.", { required: true }),
      actionLabel: prop(2, "string", "The text of its button."),
      onAction: event(3, null, "Its button was tapped."),
      onDismiss: event(51, null, "Its time is up, or the user swiped it away."),
    },
  },
  {
    tag: 41,
    name: "Modal",
    lifted: true,
    doc: "A column in a dialog over the screen.",
    children: "nodes",
    members: overlay,
  },
  {
    tag: 42,
    name: "BottomSheet",
    lifted: true,
    doc: "A column on a sheet that rises from the foot of the screen.",
    children: "nodes",
    members: {
      dragIndicator: prop(1, "boolean", "Shows a handle at its top.", { default: true }),
      ...overlay,
    },
  },
  {
    tag: 43,
    name: "Menu",
    doc: "Wraps a widget, a tap on which opens a list of choices.",
    children: "nodes",
    members: {
      items,
      onSelect: event(2, "string", "The user chose the item with this id."),
      ...overlay,
      disabled,
    },
  },
  {
    tag: 44,
    name: "Tooltip",
    doc: "Wraps a widget, and explains it on a long press or under the pointer.",
    children: "nodes",
    members: {
      text: prop(1, "string", "What it says.", { required: true }),
      position: prop(2, choice("TooltipPosition", "top", "bottom", "start", "end"), "Its side, if there is room.", {
        default: "top",
      }),
    },
  },
];
