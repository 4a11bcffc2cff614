import { parseSync, Visitor } from "oxc-parser";
import type { Edit } from "./edits.ts";

const nonAscii = /[\u0080-\uffff]/;

/**
 * Escapes what esbuild's `charset: "ascii"` leaves alone: regular expressions and comments. The engine's bindings
 * damage other text on its way in. Tagged templates must have been lowered first: see `hasNonAsciiTemplate`.
 */
export function asciiEdits(code: string): Edit[] {
  if (!nonAscii.test(code)) return [];
  const edits: Edit[] = [];
  // Matching `\\` first tells a backslash that escapes the character from one that is itself escaped.
  for (const { 0: match, 1: character, index } of code.matchAll(/\\\\|\\?([\u0080-\uffff])/g)) {
    if (character === undefined) continue;
    const text = /[\u2028\u2029]/.test(character)
      ? "\n"
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    edits.push({ start: index, end: index + match.length, text });
  }
  return edits;
}

/** Whether a tag function would see an escape in `strings.raw` if the code were escaped as it stands. */
export function hasNonAsciiTemplate(code: string): boolean {
  if (!nonAscii.test(code)) return false;
  let found = false;
  new Visitor({
    TemplateElement(element) {
      found ||= nonAscii.test(element.value.raw);
    },
  }).visit(parseSync("app.js", code).program);
  return found;
}
