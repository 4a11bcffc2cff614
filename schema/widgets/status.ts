import { choice, prop, type Widget } from "../model.ts";

const accent = prop(2, "color", "Its colour.", { default: "primary" });

export const status: readonly Widget[] = [
  {
    tag: 65,
    name: "ActivityIndicator",
    doc: "Spins to show that something is under way.",
    children: "none",
    members: { size: prop(1, "number", "In dp.", { default: 36 }), color: accent },
  },
  {
    tag: 66,
    name: "ProgressBar",
    doc: "Shows how much of something is done.",
    children: "none",
    members: { progress: prop(1, "number", "From 0 to 1. Without it the bar keeps moving."), color: accent },
  },
  {
    tag: 67,
    name: "Badge",
    doc: "Puts a count or a dot at the top end corner of its children.",
    children: "nodes",
    gestures: true,
    members: {
      count: prop(1, "integer", "Shown as 99+ above 99. Without it the badge is a dot, and 0 hides it."),
      color: prop(2, "color", "Fills the badge.", { default: "error" }),
    },
  },
  {
    tag: 68,
    name: "StatusBar",
    doc: "Styles the system's status bar while it is on screen. The one that appeared last wins.",
    children: "none",
    members: {
      barStyle: prop(
        1,
        choice("BarStyle", "auto", "light", "dark"),
        "The colour of the clock and icons: `light` suits a dark background, and `auto` follows the theme.",
        { default: "auto" },
      ),
    },
  },
];
