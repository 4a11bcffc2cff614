import { choice, event, field, listOf, type Members, optional, prop, shape, type Widget } from "../model.ts";

export const barItem = shape("BarItem", "An action in a screen's bar.", {
  id: field("string", "Tells it from the others."),
  label: field("string", "Its text, or with an icon its name for screen readers."),
  icon: optional("icon", "Shown in place of the label."),
  disabled: optional("boolean", "Dims it and drops its taps."),
});

const switcher: Members = {
  active: prop(1, "string", "The name of the stack on show.", { required: true }),
  onSelect: event(2, "string", "The user chose the stack of this name."),
};

const node = { internal: true, children: "nodes" } as const;

export const navigation: readonly Widget[] = [
  {
    ...node,
    tag: 0,
    name: "Root",
    doc: "Node 0, which exists before the first commit. It holds one Stack, Tabs or Drawer.",
    members: { theme: prop(1, "theme", "The app's overrides of the tokens.") },
  },
  {
    ...node,
    tag: 1,
    name: "Stack",
    doc: "Holds Screens from the root up, and shows the last.",
    members: {
      name: prop(1, "string", "Its name in the registry.", { required: true }),
      title: prop(2, "string", "The text of its tab or drawer entry.", { required: true }),
      icon: prop(3, "icon", "The icon of its tab or drawer entry."),
    },
  },
  { ...node, tag: 2, name: "Tabs", doc: "Holds Stacks and shows one, with a tab bar.", members: switcher },
  { ...node, tag: 3, name: "Drawer", doc: "Holds Stacks and shows one, with a drawer.", members: switcher },
  {
    ...node,
    tag: 4,
    name: "Screen",
    doc: "One visit to a screen: a bar over a column that fills the rest.",
    members: {
      name: prop(1, "string", "The screen's name.", { required: true }),
      title: prop(2, "string", "The text of its bar.", { default: "" }),
      actions: prop(3, listOf(barItem), "The actions in its bar."),
      preventBack: prop(4, "boolean", "The platform must not take it away by itself.", { default: false }),
      enter: prop(5, choice("Entrance", "none", "push", "fade"), "How it arrives.", { default: "none" }),
      onAction: event(6, "string", "The action with this id was tapped."),
      onBack: event(7, null, "Its bar's back button was tapped, or a swipe was blocked by `preventBack`."),
      onPopped: event(8, null, "The platform has already taken it away, as by an edge swipe.", { platform: "ios" }),
    },
  },
];
