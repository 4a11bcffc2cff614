import { choice, type Members, prop, type Widget } from "../model.ts";
import { disabled, onTap } from "./shared.ts";

const iconic: Members = {
  name: prop(1, "icon", "Which icon. Screen readers say this name unless it has a label."),
  icon: prop(2, "icon", "The same as `name`, over which it wins."),
  size: prop(3, "number", "Of the icon, in dp.", { default: 24 }),
  disabled,
  onTap,
};

export const buttons: readonly Widget[] = [
  {
    tag: 30,
    name: "IconButton",
    doc: "A button that shows only an icon.",
    children: "none",
    members: { ...iconic, color: prop(4, "color", "Of the icon. The colour for content on its surface, unless set.") },
  },
  {
    tag: 31,
    name: "Fab",
    doc: 'A raised button for the main action of a screen. A Box with `align="bottomEnd"` floats it over the content.',
    children: "none",
    members: {
      ...iconic,
      color: prop(4, "color", "Fills it, in place of the theme's accent."),
      text: prop(5, "string", "Shown after the icon."),
    },
  },
  {
    tag: 36,
    name: "Chip",
    doc: "A compact button for a choice, a filter or a suggestion.",
    children: "none",
    members: {
      label: prop(1, "string", "Its text.", { required: true }),
      variant: prop(
        2,
        choice("ChipVariant", "assist", "filter", "input", "suggestion"),
        "What it is for. A `filter` has a tick while selected, and an `input` ends in a cross.",
        { default: "assist" },
      ),
      selected: prop(3, "boolean", "Fills it, to show that it is chosen.", { default: false }),
      icon: prop(4, "icon", "Shown before the label."),
      disabled,
      onTap,
    },
  },
];
