import { builtinModules } from "node:module";
import type { OnResolveResult, Plugin, PluginBuild } from "esbuild";
import { ownModule } from "../package-root.ts";
import { jsxSource, keyAfterSpreadModule } from "./jsx.ts";

/** The `detail` of the warning that marks an import of a Node built-in. The chain is known only after the build. */
export const nodeBuiltin: unique symbol = Symbol("node built-in");

/** What an app may import of Dunlin, and where that is. */
export const appModules: Readonly<Record<string, string>> = {
  dunlin: "js-runtime/index",
  "dunlin/device": "js-runtime/device/index",
  "dunlin/ecs": "js-runtime/ecs/index",
  "dunlin/jsx-runtime": "js-runtime/jsx-runtime",
};

/** Whether those modules join the script, or it gets only lists of their exports: see `parts/runtime-exports.ts`. */
export type RuntimeModules = "bundled" | "listed";

/** The list for `dunlin/device` is the module `dunlin:exports/device`. */
export const exportsPrefix = "exports";

const nodeOnlyModules: Readonly<Record<string, string>> = {
  "dunlin/testing": "specs",
  "dunlin/config": "dunlin.config.ts",
};

/** Resolves `dunlin` to the copy that is running, so that the runtime always matches the shell, and finds built-ins. */
export function importsPlugin(root: string, runtime: RuntimeModules): Plugin {
  return {
    name: "dunlin-imports",
    setup(build) {
      const resolved = new Map<string, Promise<OnResolveResult>>();
      build.onResolve({ filter: new RegExp(`^${jsxSource}$`) }, () => ({ path: "jsx", namespace: "dunlin" }));
      build.onLoad({ filter: /^jsx$/, namespace: "dunlin" }, () => ({
        contents: keyAfterSpreadModule,
        resolveDir: root,
      }));
      build.onResolve({ filter: /^dunlin\/globals$/ }, () => ({ path: "globals", namespace: "dunlin" }));
      build.onLoad({ filter: /^globals$/, namespace: "dunlin" }, () => ({ contents: "" }));
      build.onResolve({ filter: /^dunlin($|[/:])/ }, ({ path }) => {
        // Each call of `build.resolve` reads its folders anew, and Dunlin's own files stay where they are.
        const result = resolved.get(path) ?? resolveOwn(build, path.replace(`${jsxSource}/`, "dunlin/"), root, runtime);
        resolved.set(path, result);
        return result;
      });
      build.onResolve({ filter: new RegExp(`^(node:.*|${builtinModules.join("|")})$`) }, async (request) => {
        const { path, kind, importer, resolveDir, pluginData } = request;
        if (pluginData === nodeBuiltin) return undefined;
        // An installed package, such as `events`, may have a built-in's name.
        const installed = await build.resolve(path, { kind, importer, resolveDir, pluginData: nodeBuiltin });
        if (installed.errors.length === 0) return undefined;
        const text = `"${path}" is part of Node, which an app does not run in. Use a package that does not need it.`;
        return { external: true, warnings: [{ text, detail: nodeBuiltin }] };
      });
    },
  };
}

async function resolveOwn(
  build: PluginBuild,
  specifier: string,
  root: string,
  runtime: RuntimeModules,
): Promise<OnResolveResult> {
  const place = nodeOnlyModules[specifier];
  if (place) return { errors: [{ text: `"${specifier}" runs in Node, not in an app. Import it only from ${place}.` }] };
  const module = appModules[specifier];
  if (!module) {
    return { errors: [{ text: `Dunlin has no module "${specifier}". Import from "dunlin".` }] };
  }
  if (runtime === "listed") return { path: specifier.replace("dunlin", exportsPrefix), namespace: "dunlin" };
  // Going through esbuild's resolver picks up `sideEffects` from Dunlin's package.json.
  const { path, sideEffects, errors } = await build.resolve(ownModule(module), {
    kind: "import-statement",
    resolveDir: root,
  });
  return { path, sideEffects, errors };
}
