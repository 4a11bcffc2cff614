// Reads esbuild's output rather than the sources, so that dead code, types and comments mention nothing.

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Metafile } from "esbuild";
import jsTokens from "js-tokens";
import type { MappedCode } from "./edits.ts";
import { generatedEntry } from "./esbuild-options.ts";
import { features, globals, withNeeds } from "./features.ts";
import { featuresModule } from "./features-module.ts";
import { decodePath, moduleName } from "./output.ts";

interface Token {
  /** Without its quotes, if it is a string. */
  readonly text: string;
  readonly quoted: boolean;
  readonly line: number;
  readonly column: number;
}

const globalObjects = ["globalThis", "self", "window", "global"];
const ignoredTokens = /^(WhiteSpace|LineTerminatorSequence|\w+Comment)$/;
const lineBreak = /\r\n?|[\n\u2028\u2029]/;

/** The globals and features that a bundle's code calls for, whichever of them it holds already. */
export function mentioned({ code, map }: MappedCode, metafile: Metafile, root: string): string[] {
  const tracer = new TraceMap(map);
  const installedOnly = packagesOfFeatures(metafile, root);
  const words = new Set([...Object.keys(globals), ...Object.values(features).flatMap(({ words }) => words)]);
  const tokens = significantTokens(code);
  if (!tokens) return guessMentioned(code);
  const found = new Set<string>();
  const indirect: [source: string, name: string][] = [];
  /** The files that pass the global object around, so that any property might be read from it. */
  const aliasing = new Set<string>();

  for (const [index, token] of tokens.entries()) {
    const { text } = token;
    if (!words.has(text) && text !== "globalThis") continue;
    const source = moduleName(decodePath(originalPositionFor(tracer, token).source ?? ""), root);
    const inPackage = packageOf(source);
    if (source.startsWith("dunlin/") || installedOnly.has(inPackage)) continue;
    if (text === "globalThis" && !isDot(tokens[index + 1])) aliasing.add(source);
    for (const [name, feature] of Object.entries(features)) if (feature.words.includes(text)) found.add(name);
    if (!Object.hasOwn(globals, text)) continue;
    if (globals[text]?.forPackages) {
      if (inPackage && readsGlobal(tokens, index)) found.add(text);
    } else if (inPackage || readsGlobal(tokens, index)) {
      // A package often finds the global object in one file, and reads from it in another.
      found.add(text);
    } else indirect.push([source, text]);
  }
  for (const [source, name] of indirect) if (aliasing.has(source)) found.add(name);
  return withNeeds(found);
}

/** What `text` seems to mention. A good guess saves the first build from being done twice. */
export function guessMentioned(text: string): string[] {
  const words = new Set(text.match(/\w+/g));
  return withNeeds([
    ...Object.keys(globals).filter((name) => words.has(name) && !globals[name]?.forPackages),
    ...Object.keys(features).filter((name) => features[name]?.words.some((word) => words.has(word))),
  ]);
}

/** Gives nothing if a literal of many megabytes overflows the tokenizer's regular expressions. */
function significantTokens(code: string): Token[] | undefined {
  try {
    return tokenize(code);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let column = 0;
  for (const { type, value } of jsTokens(code)) {
    const quoted = type === "StringLiteral" || type === "NoSubstitutionTemplate";
    if (!ignoredTokens.test(type)) tokens.push({ text: quoted ? value.slice(1, -1) : value, quoted, line, column });
    column += value.length;
    if (type === "IdentifierName" || type === "Punctuator" || !lineBreak.test(value)) continue;
    const lines = value.split(lineBreak);
    line += lines.length - 1;
    column = lines.at(-1)?.length ?? 0;
  }
  return tokens;
}

function isDot(token: Token | undefined): boolean {
  return token?.quoted === false && (token.text === "." || token.text === "?.");
}

/** Whether the name stands alone or is read from the global object, and so is no key, string or other property. */
function readsGlobal(tokens: readonly Token[], index: number): boolean {
  const text = (offset: number): string => tokens[index + offset]?.text ?? "";
  if (tokens[index]?.quoted) return false;
  if (isDot(tokens[index - 1])) return globalObjects.includes(text(-2));
  return !(text(1) === ":" && (text(-1) === "{" || text(-1) === ","));
}

function packageOf(source: string): string {
  return /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? "";
}

/** The packages that only features import. Were their mentions to count, a rebuild could never drop a feature. */
function packagesOfFeatures({ inputs }: Metafile, root: string): Set<string> {
  const reached = new Set([generatedEntry]);
  for (const file of reached) {
    for (const { path } of inputs[file]?.imports ?? []) if (path !== featuresModule) reached.add(path);
  }
  const packageOfInput = (path: string): string => packageOf(moduleName(path, root));
  const packages = new Set(Object.keys(inputs).map(packageOfInput));
  for (const path of reached) packages.delete(packageOfInput(path));
  return packages;
}
