import { event, listOf, type Members, prop, type Widget } from "../model.ts";
import { items } from "./items.ts";
import { barItem } from "./navigation.ts";
import { overlay } from "./overlays.ts";
import { edits } from "./shared.ts";

const destinations: Members = {
  items,
  active: prop(2, "string", "The id of the chosen item. Without it the control keeps its own."),
  onSelect: event(3, "string", "The user tapped the item with this id.", { edits: "active" }),
  edits,
};

const leaf = { children: "none", members: destinations } as const;

export const bars: readonly Widget[] = [
  {
    tag: 45,
    name: "AppBar",
    lifted: true,
    doc: "Takes the place of its screen's own bar, wherever in the screen it is written.",
    children: "none",
    runtimeProps: { actions: "Buttons at its end, each `{ id, label, icon, disabled, onTap }`." },
    members: {
      title: prop(1, "string", "Its text. The screen's title unless set."),
      leadingIcon: prop(2, "icon", "A button at its start, in place of the back or drawer button."),
      leadingLabel: prop(3, "string", "What a screen reader calls that button. The icon's name unless set."),
      onLeading: event(4, null, "The button with `leadingIcon` was tapped."),
      actions: prop(5, listOf(barItem), "The actions, without their handlers.", { internal: true }),
      onAction: event(6, "string", "The action with this id was tapped, and has no `onTap` of its own."),
    },
  },
  { ...leaf, tag: 46, name: "TabBar", doc: "A row of tabs, for the top of some content." },
  { ...leaf, tag: 47, name: "NavBar", doc: "A bar of destinations, for the foot of a screen." },
  { ...leaf, tag: 48, name: "NavRail", doc: "A column of destinations, for the side of a wide screen." },
  {
    tag: 49,
    name: "NavDrawer",
    lifted: true,
    doc: "A panel of destinations that slides in over the screen.",
    children: "none",
    members: { ...destinations, ...overlay },
  },
];
