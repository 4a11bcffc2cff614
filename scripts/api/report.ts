import MagicString from "magic-string";
import type { Node } from "oxc-parser";
import type { DeclarationFile } from "./declaration-files.ts";
import type { Declaration, Surface } from "./surface.ts";
import { descendants } from "./syntax.ts";

/** An entry point's API as Markdown. It changes only when the API does: comments and file names are left out. */
export function formatReport(specifier: string, { exported, reachable, external }: Surface): string {
  const sections: Record<string, string[]> = {
    Exported: [...exported]
      .sort(([a], [b]) => compare(a, b))
      .map(([name, declaration]) => (name === declaration.name ? "" : `// as ${name}\n`) + print(declaration)),
    "Reachable from the exports": reachable
      .map((declaration) => ({ name: declaration.name, text: print(declaration) }))
      .sort((a, b) => compare(a.name, b.name) || compare(a.text, b.text))
      .map(({ text }) => text),
    "From other packages": [...external].sort(compare),
  };
  const blocks = Object.entries(sections)
    .filter(([, items]) => items.length > 0)
    .map(([title, items]) => `## ${title}\n\n\`\`\`ts\n${items.join("\n\n")}\n\`\`\`\n`);
  return [
    `# \`${specifier}\`\n\nWritten by \`npm run api\`. A change here is a change to the public API.\n`,
    ...blocks,
  ].join("\n");
}

/** The names of the public declarations that contain the type `any`. */
export function usesOfAny({ exported, reachable }: Surface): string[] {
  return [...exported.values(), ...reachable]
    .filter(({ nodes }) => nodes.some((node) => [...descendants(node)].some(({ type }) => type === "TSAnyKeyword")))
    .map(({ name }) => name);
}

function print({ file, nodes }: Declaration): string {
  return nodes.map((node) => printStatement(file, node)).join("\n");
}

function printStatement({ text, comments }: DeclarationFile, statement: Node): string {
  const printed = new MagicString(text);
  for (const { start, end } of comments) {
    if (start >= statement.start && end <= statement.end) printed.remove(start, end);
  }
  for (const node of descendants(statement)) {
    if (node.type === "TSImportType" && node.qualifier) printed.remove(node.start, node.qualifier.start);
    if (isPrivateMember(node)) printed.remove(node.start, node.end);
  }
  return printed
    .slice(statement.start, statement.end)
    .replace(/^declare (?!global)/, "")
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "")
    .map((line) => line.replace(/^( {4})+/, (indent) => indent.slice(indent.length / 2)))
    .join("\n");
}

/** A private constructor stays, since it decides whether `new` compiles. */
function isPrivateMember(node: Node): boolean {
  if (node.type === "MethodDefinition") return node.accessibility === "private" && node.kind !== "constructor";
  return node.type === "PropertyDefinition" && node.accessibility === "private";
}

/** The same order in every locale. */
function compare(a: string, b: string): number {
  const [left, right] = [`${a.toLowerCase()}\0${a}`, `${b.toLowerCase()}\0${b}`];
  return Number(left > right) - Number(left < right);
}
