import type { Target } from "../app.ts";
import { quote } from "../quote.ts";
import type { TreeNode } from "../tree/node.ts";
import { nearestStop, rangeOf, type Stop } from "../tree/stops.ts";
import { conforms } from "../tree/value-types.ts";

/** Where `slide` takes a slider. It throws for a value that no finger could set. */
export function stopFor(target: Target, slider: TreeNode, value: number): Stop {
  const [min, max] = rangeOf(slider);
  if (Number.isFinite(value) && value >= min && value <= max) return nearestStop(slider, value);
  throw new Error(`Cannot slide ${quote(target)} to ${quote(value)}: it goes from ${min} to ${max}.`);
}

/** Gives `value` back, or throws if the picker does not offer it. */
export function pickable(target: Target, picker: TreeNode, value: string): string {
  const [offered, offer] =
    picker.kind.name === "date_picker"
      ? [conforms(value, "plainDate") && value >= "1900" && value < "2101", 'days from "1900-01-01" to "2100-12-31"']
      : [conforms(value, "plainTime"), 'times from "00:00" to "23:59"'];
  if (offered) return value;
  throw new Error(`Cannot pick ${quote(value)} in ${quote(target)}: it has the ${offer}.`);
}
