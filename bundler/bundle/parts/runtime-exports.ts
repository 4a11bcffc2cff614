// In the app's part, each of Dunlin's modules is a list of names that are looked up in the runtime's part. esbuild
// checks the app's imports against that list and drops the names that nothing uses, as it would with the real module.

import { build, type Plugin } from "esbuild";
import { ownModule } from "../../package-root.ts";
import { appModules, exportsPrefix } from "../imports.ts";

/** The function that gives the app one of the runtime's exports. */
export const importer = "__dunlinImport";

/** The first lines of the app's entry, so that the runtime is ready whatever order the app's own imports come in. */
export const importsOfLists: readonly string[] = Object.keys(appModules).map((specifier) => `import "${specifier}";`);

const lookUps = new RegExp(`${importer}\\("(.+?)"\\)`, "g");
const lists = new Map<string, Promise<string>>();
/** Every export that a list has, as its module and its name with a space between. */
const listed = new Set<string>();

export const exportsPlugin: Plugin = {
  name: "dunlin-exports",
  setup(plugin) {
    plugin.onLoad({ filter: new RegExp(`^${exportsPrefix}`), namespace: "dunlin" }, async ({ path }) => {
      const list = lists.get(path) ?? listOf(`dunlin${path.slice(exportsPrefix.length)}`);
      lists.set(path, list);
      return { contents: await list };
    });
  },
};

async function listOf(specifier: string): Promise<string> {
  const entryPoints = [ownModule(appModules[specifier] as string)];
  const { metafile } = await build({ entryPoints, bundle: true, format: "esm", metafile: true, write: false });
  const names = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
  for (const name of names) listed.add(`${specifier} ${name}`);
  return names.map((name) => `export const ${name} = /* @__PURE__ */ ${importer}("${specifier} ${name}");`).join("\n");
}

/** The exports that the app's part looks up. */
export function importsIn(code: string): string[] {
  const found = new Set(Array.from(code.matchAll(lookUps), ([, key]) => key as string));
  return [...found].filter((key) => listed.has(key)).sort();
}

/** For the runtime's entry: the statements that import these, and an expression for the `importer` that gives them. */
export function provide(imports: readonly string[]): { readonly statements: string[]; readonly lookUp: string } {
  const statements = imports.map((key, index) => {
    const [specifier, name] = key.split(" ");
    return `import { ${name} as export${index} } from "${specifier}";`;
  });
  const fields = imports.map((key, index) => `"${key}": export${index}`);
  return {
    statements: [...statements, `const exported = { ${fields.join(", ")} };`],
    lookUp: "(key) => exported[key]",
  };
}
