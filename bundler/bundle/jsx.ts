import { createHash } from "node:crypto";
import { basename } from "node:path";
import { transform } from "esbuild";
import { type CallExpression, parseSync, Visitor } from "oxc-parser";
import { applyEdits, type Edit, type MappedCode } from "./edits.ts";

/** Only compiled JSX imports from this name, which tells its calls from any that an author wrote. */
export const jsxSource = "dunlin:jsx";

/** The module `jsxSource`. esbuild compiles a `key` after a spread to `createElement`, which has no room for a site. */
export const keyAfterSpreadModule = `import { jsx, jsxs } from "dunlin/jsx-runtime";
export function createElement(site, type, { key, ...props }, ...children) {
  if (children.length > 0) props.children = children.length > 1 ? children : children[0];
  return (children.length > 1 ? jsxs : jsx)(type, props, key, site);
}`;

const largestSite = 2 ** 30 - 1;

/**
 * Compiles a file's JSX to `jsx(type, props, key, site)`. The site identifies the element's place in the source: it is
 * a hash of the file's `name` plus the element's ordinal, so line ends and formatting do not change it.
 */
export async function compileJsx(source: string, file: string, name: string): Promise<MappedCode> {
  const { code, map } = await transform(source, {
    loader: file.endsWith(".tsx") ? "tsx" : "jsx",
    jsx: "automatic",
    jsxImportSource: jsxSource,
    sourcefile: basename(file),
    sourcemap: "external",
    logLevel: "silent",
  });
  const firstSite = createHash("sha256").update(name).digest().readUInt32BE();
  const { module, program } = parseSync("compiled.js", code);
  const factories = new Map<string, string | null>();
  for (const { moduleRequest, entries } of module.staticImports) {
    if (!moduleRequest.value.startsWith(jsxSource)) continue;
    for (const { localName, importName } of entries) factories.set(localName.value, importName.name);
  }
  const edits: Edit[] = [];
  new Visitor({
    CallExpression(call) {
      const factory = call.callee.type === "Identifier" && factories.get(call.callee.name);
      if (factory) edits.push(addSite(call, factory, ((firstSite + edits.length) % largestSite) + 1));
    },
  }).visit(program);
  return applyEdits({ code, map: JSON.parse(map) }, edits);
}

function addSite(call: CallExpression, factory: string, site: number): Edit {
  if (factory === "createElement") return { start: call.callee.end + 1, end: call.callee.end + 1, text: `${site}, ` };
  const end = call.end - 1;
  return { start: end, end, text: call.arguments.length === 2 ? `, void 0, ${site}` : `, ${site}` };
}
