import { resolve } from "node:path";
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { BuildFailure, Location, Message, Metafile } from "esbuild";
import { UserError } from "../user-error.ts";
import { appModules, exportsPrefix } from "./imports.ts";
import { generatedEntry, sourceName } from "./source-names.ts";
import { compiledCode } from "./sources.ts";

interface Place {
  readonly line: number;
  /** From zero, in UTF-16 code units. */
  readonly column: number;
  readonly lineText: string;
}

const widestExcerpt = 160;
const mostMessages = 10;

/** One error that lists the first of esbuild's messages, each with its file, line and source line. */
export function buildError(messages: readonly string[]): UserError {
  const more = messages.length - mostMessages;
  return new UserError([...messages.slice(0, mostMessages), ...(more > 0 ? [`And ${more} more.`] : [])].join("\n\n"));
}

/** Throws what esbuild rejected with: as a `UserError`, if the fault is in the sources. */
export function rethrowBuildFailure(error: unknown, root: string): never {
  if (!(error instanceof Error && "errors" in error)) throw error;
  const { errors } = error as BuildFailure;
  // A fault in the generated entry, such as its `require` of a module that awaits, only echoes one in the app.
  const inSources = errors.filter(({ location }) => location?.file !== generatedEntry);
  throw buildError((inSources.length > 0 ? inSources : errors).map((message) => describeMessage(message, root)));
}

/** Words one of esbuild's messages in terms of the file as its author wrote it. */
export function describeMessage(message: Message, root: string): string {
  const { text, location, detail } = message;
  if (detail instanceof UserError || !location) return text;
  const file = resolve(root, location.file);
  // esbuild reads tsconfig.json and package.json by itself, and only as UTF-8.
  if (file.endsWith(".json") && location.lineText.includes("\0")) {
    return `${sourceName(file, root)} is saved as UTF-16. Save it as UTF-8.`;
  }
  const { line, column, lineText } = originalPlace(file, location);
  const start = Math.max(0, column - widestExcerpt / 2);
  const excerpt = lineText.slice(start, start + widestExcerpt);
  const indent = excerpt.slice(0, column - start).replace(/[^\t]/gu, " ");
  return `${sourceName(file, root)}:${line}:${column + 1}: ${reword(message, root)}\n    ${excerpt}\n    ${indent}^`;
}

/** The shortest chain of imports from `entry` to `file`, both named as in the metafile. */
export function importChain({ inputs }: Metafile, entry: string, file: string): string[] {
  const chains = new Map([[entry, [entry]]]);
  for (const [importer, chain] of chains) {
    if (importer === file) return chain;
    for (const { path } of inputs[importer]?.imports ?? []) {
      if (!chains.has(path)) chains.set(path, [...chain, path]);
    }
  }
  return [file];
}

/** esbuild's own advice is mostly about its flags, which an app cannot set. */
function reword({ text, notes }: Message, root: string): string {
  if (text.startsWith("Could not resolve")) return `${text}. Check the path, or install the package.`;
  if (text.startsWith("Top-level await")) return "An app cannot await at the top level. Move this into a function.";
  const named = text.replace(/(?<=^No matching export in ").+?(?=" for import)/, (path) => importedName(path, root));
  const suggestion = notes.find((note) => note.text.startsWith("Did you mean"));
  return suggestion ? `${named}. ${suggestion.text}` : named;
}

/** Dunlin's own modules are named as an app imports them. */
function importedName(path: string, root: string): string {
  if (path.startsWith(`dunlin:${exportsPrefix}`)) return path.replace(`:${exportsPrefix}`, "");
  const name = sourceName(resolve(root, path), root);
  return Object.keys(appModules).find((key) => name.replace(/\.[jt]s$/, "") === `dunlin/${appModules[key]}`) ?? name;
}

function originalPlace(file: string, { line, column: byteColumn, lineText }: Location): Place {
  const column = Buffer.from(lineText).subarray(0, byteColumn).toString().length;
  const map = compiledCode(file)?.map;
  if (!map) return { line, column, lineText };
  const tracer = new TraceMap(map);
  let original = originalPositionFor(tracer, { line, column });
  if (original.line === null) original = originalPositionFor(tracer, { line, column, bias: LEAST_UPPER_BOUND });
  if (original.line === null) return { line, column, lineText };
  const lines = map.sourcesContent?.[0]?.split(/\r\n?|[\n\u2028\u2029]/);
  return { line: original.line, column: original.column, lineText: lines?.[original.line - 1] ?? "" };
}
