import type { Members, Widget } from "../model.ts";
import { bars } from "./bars.ts";
import { buttons } from "./buttons.ts";
import { containers } from "./containers.ts";
import { content } from "./content.ts";
import { controls } from "./controls.ts";
import { inputs } from "./inputs.ts";
import { lists } from "./lists.ts";
import { media } from "./media.ts";
import { navigation } from "./navigation.ts";
import { overlays } from "./overlays.ts";
import { commonMembers, gestureMembers } from "./shared.ts";
import { status } from "./status.ts";

export { commonMembers, gestureMembers };

export const widgets: readonly Widget[] = [
  ...navigation,
  ...containers,
  ...content,
  ...controls,
  ...lists,
  ...buttons,
  ...inputs,
  ...overlays,
  ...bars,
  ...media,
  ...status,
];

/** Every prop and event of a widget: its own, then its gestures, then those on all widgets. */
export function membersOf(widget: Widget): Members {
  return { ...widget.members, ...(widget.gestures && gestureMembers), ...(!widget.internal && commonMembers) };
}

/** A widget's name as addresses and tests spell it: `TextField` is `text_field`. */
export function addressName(widget: Widget): string {
  return widget.name.replace(/(?<=.)[A-Z]/g, "_$&").toLowerCase();
}
