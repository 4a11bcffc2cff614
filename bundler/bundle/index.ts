import { readFileSync } from "node:fs";
import { evaluator, evaluatorEdits } from "./agent.ts";
import type { Asset } from "./assets.ts";
import { Compiler, type Output } from "./compiler.ts";
import { deferralEdits } from "./deferral.ts";
import { withRealPaths } from "./entry.ts";
import { type BundleOptions, esbuildOptions, importOfEntry, type RootedOptions, startUp } from "./esbuild-options.ts";
import { type Bundle, finish, keptModules, type Script, scriptOf } from "./finish.ts";
import { guessMentioned, mentionFinder } from "./mentions.ts";
import { declareTable, markModules } from "./module-table.ts";
import type { ModuleSize } from "./output.ts";

export type { Asset, Bundle, BundleOptions, ModuleSize };

/** Bundles an app once. A mistake in its sources is a `UserError` with the file, the line and the source line. */
export async function bundle(given: BundleOptions): Promise<Bundle> {
  const options = withRealPaths(given);
  const { entry, root, release } = options;
  const assets = new Map<string, Asset>();
  let included = guessMentioned(readFileSync(entry, "utf8"));
  const start = startUp(options, () => included);
  const lines = [...start.lines, ...importOfEntry(entry)];
  const compiler = new Compiler(esbuildOptions(options, lines, start.plugins, assets), root);
  try {
    let output = await compiler.run();
    const wanted = mentionFinder(root)(output.code, output.metafile, release ? output.map : undefined);
    if (wanted.join() !== included.join()) {
      included = wanted;
      output = await compiler.run();
    }
    return finish(wholeScript(output, options), assets, options);
  } finally {
    await compiler.dispose();
  }
}

function wholeScript(output: Output, options: RootedOptions): Script {
  const { code } = output;
  const modules = keptModules(output, options);
  const edits = [...deferralEdits(code), ...(options.link ? evaluatorEdits(code, evaluator) : [])];
  if (!options.release || options.diagnostics) {
    const marks = markModules(code, modules, options.root);
    const top = code.indexOf("{") + 1;
    edits.push({ start: top, end: top, text: declareTable([marks], options) }, ...marks.edits);
  }
  return scriptOf(output, modules, edits, options.root);
}
