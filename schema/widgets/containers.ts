import { choice, listOf, prop, type Widget } from "../model.ts";
import { disabled, onScroll } from "./shared.ts";

const align = choice("Align", "start", "center", "end", "stretch");
const justify = prop(
  3,
  choice("Justify", "start", "center", "end", "spaceBetween", "spaceAround", "spaceEvenly"),
  "Places the children along its length.",
  { default: "start" },
);
const gap = prop(1, "space", "Space between children.");
const boxAlign = choice(
  "BoxAlign",
  ...["topStart", "top", "topEnd", "start", "center", "end", "bottomStart", "bottom", "bottomEnd"],
);

export const containers: readonly Widget[] = [
  {
    tag: 10,
    name: "Column",
    doc: "Lays its children out from top to bottom.",
    children: "nodes",
    gestures: true,
    members: { gap, align: prop(2, align, "Places the children across it.", { default: "stretch" }), justify },
  },
  {
    tag: 11,
    name: "Row",
    doc: "Lays its children out from start to end.",
    children: "nodes",
    gestures: true,
    members: {
      gap,
      align: prop(2, align, "Places the children across it.", { default: "center" }),
      justify,
      wrap: prop(4, "boolean", "Continues on a new line when it is full.", { default: false }),
    },
  },
  {
    tag: 12,
    name: "Box",
    doc: "Lays its children over each other, the last on top.",
    children: "nodes",
    gestures: true,
    members: { align: prop(1, boxAlign, "Places the children.", { default: "topStart" }) },
  },
  {
    tag: 13,
    name: "Scroll",
    doc: "A column or row that scrolls, and keeps the focused field above the keyboard.",
    children: "nodes",
    gestures: true,
    members: {
      horizontal: prop(1, "boolean", "Scrolls sideways.", { default: false }),
      showIndicator: prop(2, "boolean", "Shows a scroll bar while it moves.", { default: true }),
      onScroll,
    },
  },
  {
    tag: 14,
    name: "Pressable",
    doc: "A column that answers a press with the platform's feedback.",
    children: "nodes",
    gestures: true,
    members: { disabled },
  },
  {
    tag: 15,
    name: "Card",
    doc: "A column on a surface of its own.",
    children: "nodes",
    gestures: true,
    members: {
      variant: prop(1, choice("CardVariant", "elevated", "filled", "outlined"), "How it stands out.", {
        default: "elevated",
      }),
      elevation: prop(2, "number", "The depth of its shadow, in dp."),
    },
  },
  {
    tag: 69,
    name: "SafeArea",
    doc: "A column that keeps its children clear of the system's bars and cut-outs. A screen that has one as a child, or in a Box that is, reaches the edges of the display.",
    children: "nodes",
    gestures: true,
    members: {
      edges: prop(
        1,
        listOf(choice("Edge", "top", "bottom", "start", "end")),
        "Which to keep clear of. All unless set.",
      ),
    },
  },
];
