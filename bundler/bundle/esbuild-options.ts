import type { BuildOptions, Plugin } from "esbuild";
import { agentModule, agentPlugin, type LinkParts } from "./agent.ts";
import { type Asset, assetsPlugin } from "./assets.ts";
import { bootModule, bootPlugin, giveApp } from "./deferral.ts";
import { featuresModule, featuresPlugin } from "./features-module.ts";
import { importsPlugin, type RuntimeModules } from "./imports.ts";
import { generatedEntry } from "./source-names.ts";
import { sourcesPlugin } from "./sources.ts";
import { stripPlugin } from "./strip.ts";

/** What to bundle, and how. */
export interface BundleOptions {
  /** The file whose default export is the app. */
  readonly entry: string;
  /** The folder that sources are named from. By default the nearest above `entry` with a config or a package.json. */
  readonly root?: string;
  /** Minifies, and drops statements labelled `DEV:`. */
  readonly release?: boolean;
  /** Files to run before the runtime starts. */
  readonly prelude?: readonly string[];
  /** Compiles `async` and `await` to calls on the global `Promise`, so that a host can observe them. */
  readonly lowerAsync?: boolean;
  /** What it answers over the dev link. By default it holds nothing of that. */
  readonly link?: LinkParts | undefined;
  /** Modules to leave out: files, folders or packages, named as in the size report. */
  readonly strip?: readonly string[];
  /** Keeps what `diag` needs in a release, as a development build always does. */
  readonly diagnostics?: boolean;
  /** The capabilities that the config declares. Using another is then an error. */
  readonly declared?: readonly string[];
}

/** `entry` and `root` are real, absolute paths. */
export type RootedOptions = BundleOptions & { readonly root: string };

/** The first lines of a generated entry, which start the runtime, and the plugins that serve what they import. */
export function startUp(
  { prelude = [], link }: BundleOptions,
  included: () => readonly string[],
): { readonly lines: string[]; readonly plugins: Plugin[] } {
  const modules = [...prelude, featuresModule, bootModule, ...(link ? [agentModule] : [])];
  return {
    lines: modules.map((name) => `import ${JSON.stringify(name)};`),
    plugins: [bootPlugin, ...(link ? [agentPlugin(link)] : []), featuresPlugin(included)],
  };
}

/** The last lines of a generated entry that holds the app. */
export function importOfEntry(entry: string): string[] {
  return [`import * as entry from ${JSON.stringify(entry)};`, giveApp("entry.default")];
}

/** esbuild's settings for a script whose generated entry has these `lines`. */
export function esbuildOptions(
  options: RootedOptions,
  lines: readonly string[],
  plugins: readonly Plugin[],
  assets: Map<string, Asset>,
  runtime: RuntimeModules = "bundled",
): BuildOptions {
  const { root, release = false, lowerAsync = false } = options;
  return {
    stdin: { contents: lines.join("\n"), resolveDir: root, sourcefile: generatedEntry },
    absWorkingDir: root,
    outfile: "app.js",
    write: false,
    bundle: true,
    format: "iife",
    target: "es2023",
    // A package's browser build is the one that does without Node.
    platform: "browser",
    banner: { js: '"use strict";' },
    charset: "ascii",
    sourcemap: "external",
    metafile: true,
    minifySyntax: release,
    minifyWhitespace: release,
    // Shortening names also drops the labels by which the module table knows each deferred module.
    minifyIdentifiers: release && !options.diagnostics,
    dropLabels: release ? ["DEV"] : [],
    define: { "process.env.NODE_ENV": JSON.stringify(release ? "production" : "development") },
    supported: lowerAsync ? { "async-await": false, "async-generator": false, "for-await": false } : {},
    logLevel: "silent",
    plugins: [
      ...plugins,
      importsPlugin(root, runtime),
      stripPlugin(root, options.strip ?? []),
      sourcesPlugin(root),
      assetsPlugin(root, assets),
    ],
  };
}
