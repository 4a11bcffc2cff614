// An app's modules must not run until the host has said hello, when errors can be reported and saved state is at hand.
// Loading them with `require` would do that, but esbuild would then wrap each module of the runtime in an initialiser,
// which costs 3 kB. So they are imported between two marks, and the output between those is made into a function.
// Nothing before the first mark can refer to what follows it, since esbuild writes a module after those it imports.

import { dirname } from "node:path";
import type { Plugin } from "esbuild";
import { ownModule } from "../package-root.ts";
import type { Edit } from "./edits.ts";

/** What a generated entry imports after this runs after hello. */
export const bootModule = "dunlin:boot";
const opening = "__dunlinAppBegins";
const closing = "__dunlinAppEnds";

/** The last line of a generated entry. */
export function giveApp(expression: string): string {
  return `${closing}(${expression});`;
}

export const bootPlugin: Plugin = {
  name: "dunlin-boot",
  setup(build) {
    const boot = ownModule("js-runtime/boot");
    build.onResolve({ filter: new RegExp(`^${bootModule}$`) }, () => ({ path: "boot", namespace: "dunlin" }));
    build.onLoad({ filter: /^boot$/, namespace: "dunlin" }, () => ({
      contents: `import { boot } from "./boot"; boot(${opening});`,
      resolveDir: dirname(boot),
    }));
  },
};

/** Turns `boot(opening); …; closing(app);` into `boot(() => { …; return (app); });`. */
export function deferralEdits(code: string): Edit[] {
  const start = code.indexOf(`${opening});`);
  const returning = returnEdit(code);
  const last = code.indexOf(";", returning.end);
  if (start < 0 || returning.start < start) throw new Error("The bundle lacks the marks around the app's modules.");
  return [
    { start, end: start + opening.length + 2, text: "()=>{" },
    returning,
    { start: last, end: last + 1, text: "});" },
  ];
}

export function returnEdit(code: string): Edit {
  const start = code.lastIndexOf(`${closing}(`);
  return { start, end: start + closing.length, text: "return" };
}
