import { dirname } from "node:path";
import type { Plugin } from "esbuild";
import { ownModule } from "../package-root.ts";
import { features, globals } from "./features.ts";

/** The generated module that installs globals and features, as the entry imports it and as esbuild names it. */
export const featuresModule = "dunlin:features";

/** `included` is asked at each build, so that one esbuild context serves whatever the app comes to mention. */
export function featuresPlugin(included: () => readonly string[]): Plugin {
  return {
    name: "dunlin-features",
    setup(build) {
      build.onResolve({ filter: /^dunlin:features$/ }, () => ({ path: "features", namespace: "dunlin" }));
      build.onLoad({ filter: /^features$/, namespace: "dunlin" }, () => ({
        contents: [
          'import { defineGlobal, defineLazyGlobal } from "./globals/define";',
          ...included().map(installer),
        ].join("\n"),
        resolveDir: dirname(ownModule("js-runtime/boot")),
      }));
    },
  };
}

function installer(name: string): string {
  const global = globals[name];
  if (!global) return `import { install as ${name} } from "./${features[name]?.module}"; ${name}();`;
  return global.lazy
    ? `defineLazyGlobal("${name}", () => require("./${global.module}"));`
    : `import { ${name} } from "./${global.module}"; defineGlobal("${name}", ${name});`;
}
