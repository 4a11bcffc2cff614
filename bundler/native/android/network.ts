import { widgets } from "../../../schema/widgets/index.ts";
import type { Bundle } from "../../bundle/index.ts";

const networkModules = /^dunlin\/js-runtime\/globals\/(fetch\/fetch|web-socket)\./;

/** Whether the bundle has `fetch`, `WebSocket`, or an `Image`, whose source may be a URL. */
export function usesNetwork({ modules, code }: Bundle): boolean {
  // A release keeps a widget's definition, which begins with its tag and name, only if the app uses the widget.
  const image = new RegExp(`\\(\\s*${widgets.find(({ name }) => name === "Image")?.tag},\\s*"image"`);
  return modules.some(({ name }) => networkModules.test(name)) || image.test(code);
}
