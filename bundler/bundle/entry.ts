import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { parseSync } from "oxc-parser";
import { UserError } from "../user-error.ts";
import type { BundleOptions, RootedOptions } from "./esbuild-options.ts";
import { appFolder, sourceName } from "./source-names.ts";
import { readSourceText } from "./source-text.ts";

export function withRealPaths(options: BundleOptions): RootedOptions {
  if (!statSync(options.entry, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`There is no file ${resolve(options.entry)}. The entry is the file that exports the app.`);
  }
  const entry = realpathSync.native(options.entry);
  return { ...options, entry, root: realpathSync.native(options.root ?? appFolder(entry)) };
}

/** esbuild would only warn, and about the generated entry. */
export function requireDefaultExport({ entry, root }: RootedOptions): void {
  const name = sourceName(entry, root);
  const { module, errors } = parseSync(entry, readSourceText(entry, name));
  const exported = module.staticExports.flatMap(({ entries }) => entries.map(({ exportName }) => exportName));
  if (errors.length > 0 || exported.some(({ kind, name }) => kind === "Default" || name === "default")) return;
  throw new UserError(`${name} has no default export. End it with: export default app({ … });`);
}
