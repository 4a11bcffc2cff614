import { createHash } from "node:crypto";
import { basename } from "node:path";
import { transform } from "esbuild";
import { type CallExpression, parseSync, Visitor } from "oxc-parser";
import { applyEdits, type Edit, type MappedCode } from "./edits.ts";
import { describeVarying } from "./varying.ts";

/** Only compiled JSX imports from this name, which tells its calls from any that an author wrote. */
export const jsxSource = "dunlin:jsx";

/** The module `jsxSource`. esbuild compiles a `key` after a spread to `createElement`, which has no room for a site. */
export const keyAfterSpreadModule = `import { jsx, jsxs } from "dunlin/jsx-runtime";
export function createElement(site, type, { key, ...props }, ...children) {
  if (children.length > 0) props.children = children.length > 1 ? children : children[0];
  return (children.length > 1 ? jsxs : jsx)(type, props, key, site);
}`;

const rowFactory = "__dunlinRow";
const largestSite = 2 ** 30 - 1;

/**
 * Compiles a file's JSX to `jsx(type, props, key, site, varying)`. The site identifies the element's place in the source: it is
 * a hash of the file's `name` plus the element's ordinal, so line ends and formatting do not change it.
 * `varying` is an object at the top of the file, which says what can differ between the element's props.
 * If it can compare them too, the call is to `jsxRow`.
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
  const imports = module.staticImports.filter(({ moduleRequest }) => moduleRequest.value.startsWith(jsxSource));
  for (const { entries } of imports) {
    for (const { localName, importName } of entries) factories.set(localName.value, importName.name);
  }
  const edits: Edit[] = [];
  let declarations = `import { jsxRow as ${rowFactory} } from "${jsxSource}/jsx-runtime"; `;
  let count = 0;
  new Visitor({
    CallExpression(call) {
      const factory = call.callee.type === "Identifier" && factories.get(call.callee.name);
      if (!factory) return;
      const ordinal = count++;
      const site = ((firstSite + ordinal) % largestSite) + 1;
      if (factory === "createElement") {
        edits.push(insertion(call.callee.end + 1, `${site}, `));
        return;
      }
      const varying = describeVarying(call);
      const variable = `__dunlinVarying${ordinal}`;
      // Not a const, since a cycle of imports can call a component before its file has run.
      if (varying) declarations += `var ${variable} = ${varying.code}; `;
      if (varying?.compares) edits.push({ start: call.callee.start, end: call.callee.end, text: rowFactory });
      edits.push(afterKey(call, varying ? `${site}, ${variable}` : `${site}`));
    },
  }).visit(program);
  if (imports[0]) edits.push(insertion(imports[0].start, declarations));
  return applyEdits({ code, map: JSON.parse(map) }, edits);
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function afterKey(call: CallExpression, args: string): Edit {
  return insertion(call.end - 1, call.arguments.length === 2 ? `, void 0, ${args}` : `, ${args}`);
}
