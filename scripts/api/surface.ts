import type { Node } from "oxc-parser";
import { type DeclarationFile, type DeclarationFiles, importedFile } from "./declaration-files.ts";
import { descendants, nameParts, usedName } from "./syntax.ts";

/** The statements that declare one name in one file. */
export interface Declaration {
  readonly file: DeclarationFile;
  readonly name: string;
  readonly nodes: readonly Node[];
}

/** What an entry point commits the project to. */
export interface Surface {
  /** By exported name. Members of an exported namespace are `namespace.member`. */
  readonly exported: ReadonlyMap<string, Declaration>;
  /** Not exported, but part of an exported type, or global. */
  readonly reachable: readonly Declaration[];
  /** Names that come from other packages, as `name from package`. */
  readonly external: ReadonlySet<string>;
}

/** Follows an entry point's exports, then every name that their types use. */
export function surfaceOf(files: DeclarationFiles, entry: string): Surface {
  const external = new Set<string>();

  function exportedNames(file: DeclarationFile): string[] {
    const own = [...file.exports].flatMap(([name, binding]) => {
      const { from, name: imported } = (!binding.from && file.imports.get(binding.name)) || binding;
      const namespace = from && imported === "*" && importedFile(file.path, from);
      return namespace ? exportedNames(files.read(namespace)).map((member) => `${name}.${member}`) : [name];
    });
    const passedOn = file.exportsAllOf.flatMap((from) => {
      const other = importedFile(file.path, from);
      if (!other) external.add(`* from "${from}"`);
      return other ? exportedNames(files.read(other)).filter((name) => name !== "default") : [];
    });
    return [...own, ...passedOn];
  }

  function findImport(file: DeclarationFile, from: string, parts: readonly string[]): Declaration | undefined {
    const names = parts[0] === "*" ? parts.slice(1) : parts;
    const other = importedFile(file.path, from);
    if (other) return findExport(files.read(other), names);
    external.add(`${names[0] ?? "*"} from "${from}"`);
    return undefined;
  }

  function findExport(file: DeclarationFile, [name = "", ...rest]: readonly string[]): Declaration | undefined {
    const binding = file.exports.get(name);
    if (binding?.from) return findImport(file, binding.from, [binding.name, ...rest]);
    if (binding) return findLocal(file, [binding.name, ...rest]);
    const relative = file.exportsAllOf.filter((from) => importedFile(file.path, from));
    return relative.map((from) => findImport(file, from, [name, ...rest])).find(Boolean);
  }

  function findLocal(file: DeclarationFile, [name = "", ...rest]: readonly string[]): Declaration | undefined {
    const nodes = file.declarations.get(name);
    if (nodes) return { file, name, nodes };
    const binding = file.imports.get(name);
    return binding?.from ? findImport(file, binding.from, [binding.name, ...rest]) : undefined;
  }

  const exported = new Map<string, Declaration>();
  for (const name of exportedNames(files.read(entry))) {
    const declaration = findExport(files.read(entry), name.split("."));
    if (declaration) exported.set(name, declaration);
  }

  const seen = new Map([...exported.values()].map((declaration) => [declaration.nodes, declaration]));
  const reachable: Declaration[] = [];
  function reach(declaration: Declaration | undefined): void {
    if (!declaration || seen.has(declaration.nodes)) return;
    seen.set(declaration.nodes, declaration);
    reachable.push(declaration);
  }
  for (const path of files.reachableFrom([entry])) reach(findLocal(files.read(path), ["global"]));
  for (const { file, nodes } of seen.values()) {
    for (const node of nodes.flatMap((each) => [...descendants(each)])) {
      if (node.type === "TSImportType") reach(findImport(file, node.source.value, nameParts(node.qualifier)));
      else reach(findLocal(file, usedName(node)));
    }
  }
  return { exported, reachable, external };
}
