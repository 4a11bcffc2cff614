import { capabilities } from "../../schema/capabilities/index.ts";
import type { Capability, Widget } from "../../schema/model.ts";
import { addressName, widgets } from "../../schema/widgets/index.ts";

// A bundle keeps the definition of a widget or a method, which begins with its tag, only if something uses it.

export function widgetsIn(code: string): Widget[] {
  const held = new Set(Array.from(code.matchAll(/\(\s*(\d+),\s*"([a-z_]+)"/g), ([, tag, name]) => `${tag} ${name}`));
  return widgets.filter((widget) => held.has(`${widget.tag} ${addressName(widget)}`));
}

/** Those of `among` whose methods the bundle can call. */
export function capabilitiesIn(code: string, among: readonly Capability[] = capabilities): Capability[] {
  const tags = new Set(Array.from(code.matchAll(/\bid: ?(\d+),\s*name: ?"\w+\.\w+"/g), ([, tag]) => Number(tag)));
  // A method of another capability's object stays with that object, so it counts only where it is also read from there.
  const isRead = (key: string): boolean =>
    new RegExp(`(?<!"\\w+)\\.${key}\\b|\\{[^{}()]*\\b${key}\\b[^{}()]*\\} ?=|\\["${key}"\\]`).test(code);
  return among.filter(({ methods, calledAs }) =>
    Object.entries(methods).some(([key, { tag }]) => tags.has(tag) && (calledAs === undefined || isRead(key))),
  );
}
