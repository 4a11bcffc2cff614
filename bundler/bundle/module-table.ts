// Writes the table that js-runtime/diag/table.ts describes into esbuild's output. Marking the sources instead would
// give each a side effect, and so keep modules that nothing uses.

import { createHash } from "node:crypto";
import type { Edit } from "./edits.ts";
import { type ModuleSize, moduleName, parseKey, totalSizes } from "./output.ts";
import { sourceName } from "./source-names.ts";

export const table = "__dunlinModules";
const idLength = 16;
const blankId = `${table}={id:"${"?".repeat(idLength)}"`;

/** How esbuild begins a module that runs on first use: `init_page = __esm({ "src/page.tsx"() {`. */
const deferredModule = /(__(?:esm|commonJS)\d*\(\{\s*)("(?:[^"\\\n]|\\.)+")(\([\w$, ]*\) ?\{)/g;

/** What the table must know of one script, and the edits that make its modules report there. */
export interface Marks {
  readonly sizes: ReadonlyMap<string, number>;
  readonly deferred: readonly string[];
  readonly edits: readonly Edit[];
}

/** Has each deferred module enter its loader in the table, and mark itself as it begins to run. */
export function markModules(code: string, modules: readonly ModuleSize[], root: string): Marks {
  const sizes = new Map(modules.map(({ name, bytes }) => [name, bytes]));
  const deferred: string[] = [];
  const edits: Edit[] = [];
  for (const { 0: whole, 1: opening = "", 2: key = "", index } of code.matchAll(deferredModule)) {
    const name = moduleName(parseKey(key), root);
    const [label, size, end] = [JSON.stringify(name), sizes.get(name), index + whole.length];
    if (size === undefined) continue;
    // esbuild's label is a path from the app's folder, which depends on where Dunlin is installed.
    sizes.set(name, size - parseKey(key).length + name.length);
    deferred.push(name);
    edits.push(
      { start: index, end: index, text: `${table}.loaders[${label}]=` },
      { start: index + opening.length, end: index + opening.length + key.length, text: label },
      { start: end, end, text: `${table}.waiting.delete(${label});` },
    );
  }
  return { sizes, deferred, edits };
}

/** The statement that declares the table for these scripts. */
export function declareTable(
  scripts: readonly Marks[],
  { entry, root }: { readonly entry: string; readonly root: string },
): string {
  const sizes = totalSizes(scripts.flatMap((marks) => [...marks.sizes]));
  const fields = [
    `entry:${JSON.stringify(sourceName(entry, root))}`,
    `sizes:${JSON.stringify(sizes.sort(([a], [b]) => (a < b ? -1 : 1)))}`,
    `waiting:new Set(${JSON.stringify(scripts.flatMap(({ deferred }) => deferred))})`,
    "loaders:{}",
  ];
  return `const ${blankId},${fields.join(",")}};`;
}

/** Fills in the table's id, if there is a table, with a hash of the finished code. */
export function withBundleId(code: string): string {
  if (!code.includes(blankId)) return code;
  const id = createHash("sha256").update(code).digest("hex").slice(0, idLength);
  return code.replace(blankId, blankId.replace(/\?+/, id));
}
