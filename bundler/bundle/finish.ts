// From esbuild's output to a bundle: the edits that every script gets, and the checks that every bundle must pass.

import type { Metafile } from "esbuild";
import { limits } from "../../schema/limits.ts";
import { UserError } from "../user-error.ts";
import { type Asset, assetNamesIn } from "./assets.ts";
import type { Output } from "./compiler.ts";
import { applyEdits, type Edit, type MappedCode } from "./edits.ts";
import { requireDefaultExport } from "./entry.ts";
import type { RootedOptions } from "./esbuild-options.ts";
import { nodeBuiltin } from "./imports.ts";
import { buildError, describeMessage, importChain } from "./messages.ts";
import { withBundleId } from "./module-table.ts";
import { type ModuleSize, moduleName, moduleSizes, portableOutput } from "./output.ts";
import { generatedEntry } from "./source-names.ts";
import { isStripped, stripWarnings } from "./strip.ts";
import { refuseUndeclared } from "./undeclared.ts";

/** An app as one script, `app.js`. */
export interface Bundle {
  /** A strict-mode ES2023 script, all ASCII. */
  readonly code: string;
  /** The source map, as JSON. Sources are named from the app's folder, and Dunlin's own as `dunlin/…`. */
  readonly map: string;
  readonly modules: readonly ModuleSize[];
  /** The images and fonts that the code refers to. */
  readonly assets: readonly Asset[];
  readonly warnings: readonly string[];
}

/** A script in its final form, with what esbuild said of it. */
export interface Script extends MappedCode, Pick<Output, "metafile" | "warnings"> {
  readonly modules: readonly ModuleSize[];
}

export function keptModules({ metafile }: Output, { root, strip = [] }: RootedOptions): ModuleSize[] {
  return moduleSizes(metafile, root).filter(({ name }) => !isStripped(name, strip));
}

export function scriptOf(output: Output, modules: readonly ModuleSize[], edits: readonly Edit[], root: string): Script {
  const { code, map, metafile, warnings } = output;
  const edited = applyEdits({ code, map: JSON.parse(map) }, edits);
  return { ...portableOutput(edited, metafile, root), metafile, warnings, modules };
}

/** @param loaded the assets that esbuild came upon, by name */
export function finish(script: Script, loaded: ReadonlyMap<string, Asset>, options: RootedOptions): Bundle {
  const { root, strip = [], declared } = options;
  const { map, metafile, modules } = script;
  refuseNodeBuiltins(script.warnings, metafile, root);
  requireDefaultExport(options);
  const code = withBundleId(script.code);
  if (code.length > limits.bundleBytes.value) {
    throw new UserError(
      `The bundle is ${code.length} bytes, over the bundleBytes limit of ${limits.bundleBytes.value}. ` +
        `Its largest module is ${modules[0]?.name}. Remove it, or load its data while the app runs.`,
    );
  }
  if (declared) refuseUndeclared(code, map, declared);
  const warnings = script.warnings.map((message) => describeMessage(message, root));
  warnings.push(...stripWarnings(metafile, root, strip));
  const assets = assetNamesIn(code).flatMap((name) => loaded.get(name) ?? []);
  return { code, map: JSON.stringify(map), modules, assets, warnings };
}

function refuseNodeBuiltins(warnings: Output["warnings"], metafile: Metafile, root: string): void {
  const problems = warnings
    .filter(({ detail }) => detail === nodeBuiltin)
    .map((message) => {
      const chain = importChain(metafile, generatedEntry, message.location?.file ?? "").slice(1);
      const names = chain.map((path) => moduleName(path, root));
      return `${describeMessage(message, root)}\n  Imported by: ${names.join(" -> ")}`;
    });
  if (problems.length > 0) throw buildError(problems);
}
