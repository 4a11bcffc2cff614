import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { describe, it } from "mocha";
import { globals } from "../../bundler/bundle/features.ts";
import type { Bundle } from "../../bundler/bundle/index.ts";
import { bundleInParts, createBundler } from "../../bundler/bundle/parts/index.ts";
import { bundleFiles } from "../bundler/evaluate.ts";
import { folderWith, writeFiles } from "../bundler/scratch.ts";

function installed({ code }: Bundle): string[] {
  const names = "Object.getOwnPropertyNames(globalThis)";
  const found: string[] = runInNewContext(`delete this.console; delete this.Intl; ${code}; ${names}`);
  return Object.keys(globals).filter((name) => found.includes(name));
}

const appWith = (code: string) => ({ "app.tsx": `${code}; export default 1;` });
const globalModules = ({ modules }: Bundle) => modules.flatMap(({ name }) => /globals\/(.*)\.ts/.exec(name)?.[1] ?? []);

for (const release of [false, true]) {
  describe(`a ${release ? "release" : "development"} bundle`, () => {
    const installedBy = async (files: Record<string, string>) => installed(await bundleFiles(files, { release }));

    it("of a counter holds no global", async () => {
      const counter = `import { app, Button, screen, stack } from "dunlin";
        const Main = screen("main", (self) => {
          const state = self.state({ n: 0 });
          return () => <Button onTap={() => state.n++}>{state.n}</Button>;
        });
        export default app({ navigation: stack("main", { root: Main }) });`;
      const built = await bundleFiles({ "app.tsx": counter }, { release });
      expect(installed(built)).to.eql([]);
      expect(globalModules(built)).to.eql(["timers"]);
    });

    it("has each global that is named alone or read from the global object", async () => {
      const code = `console.log(typeof setTimeout, globalThis.Event, globalThis?.EventTarget, \`\${setInterval}\`,
        Math.random() ? queueMicrotask : 0, { clearTimeout })`;
      expect(await installedBy(appWith(code))).to.have.members(
        "console setTimeout Event EventTarget setInterval queueMicrotask clearTimeout".split(" "),
      );
    });

    it("has those that are read through an alias, a pattern or a string", async () => {
      const code = `const g = globalThis, { Event: E } = g; g.seen = [E, g.EventTarget, "console" in g]`;
      expect(await installedBy(appWith(code))).to.have.members(["Event", "EventTarget", "console"]);
    });

    it("has none for dead code, types, comments, texts, keys or the properties of other objects", async () => {
      const code = `import { used } from "./other.ts"; /*! console */
        let e: Event | undefined;
        used({ Event: e, setTimeout: "console" }, used.setInterval, /EventTarget/, \`an \${e} AbortSignal\`)`;
      const other = "export const used = (...all) => Math.max(...all); export const unused = () => setTimeout(used);";
      expect(await installedBy({ ...appWith(code), "other.ts": other })).to.eql([]);
    });

    it("has what a package reads from any object, and the names by which it finds the global one", async () => {
      const files = {
        ...appWith('import "old"'),
        "node_modules/old/index.js": 'require("./root").setTimeout(() => window.console.log(1));',
        "node_modules/old/root.js": 'module.exports = typeof self === "object" ? self : global;',
      };
      expect(await installedBy(files)).to.have.members(["self", "global", "setTimeout", "console"]);
    });

    it("holds AbortController for an owner's signal only where that is mentioned", async () => {
      const built = await bundleFiles({ "app.tsx": "export default ({ signal }) => signal;" }, { release });
      expect(globalModules(built)).to.include("abort");
      expect(installed(built)).to.eql([]);
    });
  });
}

describe("a rebuilt bundle", () => {
  it("gains and loses globals as the app does, and equals a fresh one", async () => {
    const root = folderWith(appWith("console.log(1)"));
    const options = { entry: join(root, "app.tsx") };
    const bundler = createBundler(options);
    try {
      expect(installed(await bundler.build())).to.eql(["console"]);
      writeFiles(root, appWith("new AbortController()"));
      expect(installed(await bundler.build())).to.eql(["AbortController"]);
      writeFiles(root, appWith(""));
      expect(await bundler.build()).to.eql(await bundleInParts(options));
    } finally {
      await bundler.dispose();
    }
  });
});
