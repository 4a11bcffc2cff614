import { resolve } from "node:path";
import type { EncodedSourceMap } from "@jridgewell/trace-mapping";
import type { Metafile } from "esbuild";
import { asciiEdits } from "./ascii.ts";
import { applyEdits, type Edit, type MappedCode } from "./edits.ts";
import { generatedEntry, sourceName } from "./source-names.ts";

/** One source file's share of a bundle. */
export interface ModuleSize {
  readonly name: string;
  readonly bytes: number;
}

/** Makes esbuild's output pure ASCII, and the same wherever the app and Dunlin are installed. */
export function portableOutput({ code, map }: MappedCode, metafile: Metafile, root: string): MappedCode {
  const renamed = applyEdits({ code, map: renameSources(map, root) }, pathEdits(code, metafile, root));
  return applyEdits(renamed, asciiEdits(renamed.code));
}

/** The modules that put code in the bundle, largest first. */
export function moduleSizes(metafile: Metafile, root: string): ModuleSize[] {
  return Object.entries(metafile.outputs["app.js"]?.inputs ?? {})
    .map(([path, { bytesInOutput }]) => ({ name: moduleName(path, root), bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes > 0)
    .sort((a, b) => b.bytes - a.bytes);
}

/** Adds up the sizes of each name. Both parts of a bundle have a generated entry, and both may hold one package. */
export function totalSizes(sizes: readonly (readonly [name: string, bytes: number])[]): [string, number][] {
  const totals = new Map<string, number>();
  for (const [name, bytes] of sizes) totals.set(name, (totals.get(name) ?? 0) + bytes);
  return [...totals];
}

/** The public name of a module that esbuild calls `path`. */
export function moduleName(path: string, root: string): string {
  if (path === generatedEntry) return "dunlin/entry";
  if (path.startsWith("dunlin:")) return path.replace(":", "/");
  return sourceName(resolve(root, path), root);
}

function renameSources(map: EncodedSourceMap, root: string): EncodedSourceMap {
  const sources = map.sources.map((source) => moduleName(decodePath(source ?? ""), root));
  // The generated entry imports by absolute path.
  const sourcesContent = map.sourcesContent?.map((text, index) => (sources[index] === "dunlin/entry" ? null : text));
  // A host takes the first place in a stack that is not on this list for the one to show.
  const ignoreList = sources.flatMap((source, index) => (source.startsWith("dunlin/") ? [index] : []));
  return { ...map, file: "app.js", sources, sourcesContent, ignoreList };
}

/** esbuild writes sources as URLs. Hosts show them to people as they are. */
export function decodePath(source: string): string {
  return source.replace(/(%[0-9A-F]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}

/** Unminified output names each module in a comment, and again as the key of the function that runs it. */
function pathEdits(code: string, { inputs }: Metafile, root: string): Edit[] {
  const edits: Edit[] = [];
  for (const match of code.matchAll(/^( +\/\/ )(.+)$|^( +)("(?:[^"\\\n]|\\.)+")(?=\()/gm)) {
    const [, commentStart, comment, indent = "", key = ""] = match;
    const path = comment ?? parseKey(key);
    if (!Object.hasOwn(inputs, path)) continue;
    const name = moduleName(path, root);
    if (name === path) continue;
    const start = match.index + (commentStart ?? indent).length;
    edits.push({ start, end: match.index + match[0].length, text: comment ? name : JSON.stringify(name) });
  }
  return edits;
}

/** The text of a string literal that esbuild wrote for a path. */
export function parseKey(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:x(\w{2})|u(\w{4})|u\{(\w+)\})/g, (_, ...digits: (string | undefined)[]) =>
      String.fromCodePoint(Number.parseInt(digits[0] ?? digits[1] ?? digits[2] ?? "", 16)),
    );
}
