import { choice, prop, type Widget } from "../model.ts";

export const content: readonly Widget[] = [
  {
    tag: 16,
    name: "Text",
    doc: "Shows its children, which are strings and numbers.",
    children: { text: "text" },
    members: {
      text: prop(1, "string", "The children, joined.", { internal: true, default: "" }),
      size: prop(2, "textSize", "Follows the user's font scale.", { default: "base" }),
      color: prop(3, "color", "The colour for content on its surface, unless set."),
      fontWeight: prop(4, choice("FontWeight", "light", "regular", "medium", "semibold", "bold"), "How heavy.", {
        default: "regular",
      }),
      italic: prop(5, "boolean", "Slants it.", { default: false }),
      font: prop(6, "font", 'An imported font, or a family: "sans", "serif" or "monospace".'),
      textAlign: prop(7, choice("TextAlign", "start", "center", "end"), "Places each line.", { default: "start" }),
      lineHeight: prop(8, "number", "From one baseline to the next, in the unit of `size`."),
      maxLines: prop(9, "integer", "Ends with an ellipsis after this many lines."),
      selectable: prop(10, "boolean", "Lets the user select and copy it.", { default: false }),
    },
  },
  {
    tag: 18,
    name: "Icon",
    doc: "A Material icon, or an SF Symbol on iOS.",
    children: "none",
    gestures: true,
    members: {
      name: prop(1, "icon", "Which icon.", { required: true }),
      size: prop(2, "number", "In dp.", { default: 24 }),
      color: prop(3, "color", "The colour for content on its surface, unless set."),
    },
  },
  {
    tag: 19,
    name: "Divider",
    doc: "A thin line across its Column, or down its Row.",
    children: "none",
    members: { color: prop(1, "color", "The line's colour.", { default: "border" }) },
  },
  {
    tag: 20,
    name: "Spacer",
    doc: "Empty space in a Column or Row.",
    children: "none",
    members: { size: prop(1, "space", "Its length. Without one it takes the space left over.") },
  },
];
