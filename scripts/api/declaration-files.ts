import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Comment, type Node, parseSync } from "oxc-parser";
import { declaredNames, descendants, nameParts } from "./syntax.ts";

/** A name as another module exports it, `*` for all of that module, or with no `from` a name of this file. */
interface Binding {
  readonly from?: string;
  readonly name: string;
}

/** One parsed `.d.ts` file. */
export interface DeclarationFile {
  readonly path: string;
  readonly text: string;
  readonly comments: readonly Comment[];
  /** Several statements share a name when they are overloads, or merge. `declare global` is under `global`. */
  readonly declarations: Map<string, Node[]>;
  readonly imports: Map<string, Binding>;
  readonly exports: Map<string, Binding>;
  readonly exportsAllOf: string[];
  readonly mentionedFiles: Set<string>;
}

/** Parses declaration files on demand. TypeScript 7 has no stable compiler API to ask. */
export class DeclarationFiles {
  readonly #files = new Map<string, DeclarationFile>();

  read(path: string): DeclarationFile {
    const file = this.#files.get(path) ?? parse(path);
    this.#files.set(path, file);
    return file;
  }

  /** The files that the compiler loads for someone who imports `entries`. */
  reachableFrom(entries: readonly string[]): Set<string> {
    const paths = new Set(entries);
    for (const path of paths) for (const other of this.read(path).mentionedFiles) paths.add(other);
    return paths;
  }
}

/** The declaration file for an import in `importer`, or undefined if it names a package. */
export function importedFile(importer: string, specifier: string): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  return resolve(dirname(importer), specifier.replace(/(\.d)?\.[jt]sx?$/, ".d.ts"));
}

function parse(path: string): DeclarationFile {
  const text = readFileSync(path, "utf8");
  const { program, comments, errors } = parseSync(path, text);
  if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
  const file: DeclarationFile = {
    path,
    text,
    comments,
    declarations: new Map(),
    imports: new Map(),
    exports: new Map(),
    exportsAllOf: [],
    mentionedFiles: new Set(),
  };
  for (const statement of program.body) addStatement(file, statement);
  const sources = [...descendants(program)].flatMap((node) => ("source" in node ? nameParts(node.source) : []));
  const references = [...text.matchAll(/^\/\/\/ <reference path="(.+?)"/gm)].map(([, target]) => `./${target}`);
  for (const specifier of [...sources, ...references]) {
    const other = importedFile(path, specifier);
    if (other) file.mentionedFiles.add(other);
  }
  return file;
}

function addStatement(file: DeclarationFile, node: Node): void {
  const nameOf = (part: Node): string => nameParts(part).join(".");
  switch (node.type) {
    case "ImportDeclaration":
      for (const each of node.specifiers) {
        const whole = each.type === "ImportNamespaceSpecifier" ? "*" : "default";
        const name = each.type === "ImportSpecifier" ? nameOf(each.imported) : whole;
        file.imports.set(each.local.name, { from: node.source.value, name });
      }
      break;
    case "ExportAllDeclaration":
      if (node.exported) file.exports.set(nameOf(node.exported), { from: node.source.value, name: "*" });
      else file.exportsAllOf.push(node.source.value);
      break;
    case "ExportNamedDeclaration":
      for (const { local, exported } of node.specifiers) {
        file.exports.set(nameOf(exported), { from: node.source?.value, name: nameOf(local) });
      }
      for (const name of node.declaration ? declare(file, node.declaration) : []) file.exports.set(name, { name });
      break;
    case "ExportDefaultDeclaration":
      file.exports.set("default", { name: declare(file, node.declaration)[0] ?? nameOf(node.declaration) });
      break;
    default:
      declare(file, node);
  }
}

function declare({ declarations }: DeclarationFile, node: Node): string[] {
  const names = declaredNames(node);
  for (const name of names) declarations.set(name, [...(declarations.get(name) ?? []), node]);
  return names;
}
