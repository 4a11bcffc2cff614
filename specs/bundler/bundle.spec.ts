import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { createBundler } from "../../bundler/bundle/parts/index.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { bundleFiles, evaluate, refusal } from "./evaluate.ts";
import { appSource } from "./sample-app.ts";
import { folderWith, writeFiles } from "./scratch.ts";

describe("a bundle", () => {
  it("runs its preludes in strict mode, and none of the app", async () => {
    const { reports } = await evaluate({
      "main.tsx": "report((function () { return this; })() === undefined);",
      "app.ts": 'report("the app ran"); export default {};',
    });
    expect(reports).to.deep.equal([true]);
  });

  for (const release of [false, true]) {
    const mode = release ? "release" : "development";

    it(`is all ASCII in ${mode}, and no text changes`, async () => {
      const { code, reports } = await evaluate(
        {
          "main.tsx": `/*! © Zoë 😀 */
            const größe = { /* ü */ ключ: "😀" };
            report([größe, /^[😀é]{2}$/u.test("é😀"), /^\\é\\\\é😀$/.test("é\\\\é😀"), /(?<é>a)/.exec("a").groups.é]);
            report([String.raw\`é\\n😀\${1}\`, ((strings) => strings[0])\`ü\\t\`]);`,
        },
        { release },
      );
      expect(code).not.to.match(/[\u0080-\uffff]/);
      expect(reports).to.deep.equal([
        [{ ключ: "😀" }, true, true, "a"],
        ["é\\n😀1", "ü\t"],
      ]);
    });

    it(`is the same in ${mode} wherever the app lies, and names no folder of the machine`, async () => {
      const files = { "app.tsx": `import "./für dich/a b.ts";${appSource()}`, "für dich/a b.ts": "console.log(1);" };
      const first = await bundleFiles(files, { release });
      expect(await bundleFiles(files, { release })).to.deep.equal(first);
      expect(first.warnings).to.deep.equal([]);
      const { sources } = JSON.parse(first.map);
      expect(sources).to.include.members(["app.tsx", "für dich/a b.ts", "dunlin/js-runtime/boot.ts"]);
      expect(sources.filter((source: string) => /^(\.|\/|\w:)/.test(source))).to.deep.equal([]);
      for (const folder of ["dunlin-specs-", packageRoot.replaceAll("\\", "/"), "// ../"]) {
        expect((first.code + first.map).includes(folder), folder).to.equal(false);
      }
    });

    it(`knows that it is a ${mode} build`, async () => {
      const main = 'DEV: report("checked"); report(process.env.NODE_ENV);';
      const { reports } = await evaluate({ "main.tsx": main }, { release });
      expect(reports).to.deep.equal(release ? ["production"] : ["checked", "development"]);
    });
  }

  it("leaves out what the app does not use, of its own code and of Dunlin's", async () => {
    const release = { release: true };
    const small = await bundleFiles(
      {
        "app.tsx": `import { used } from "./words.ts"; console.log(used); ${appSource()}`,
        "words.ts": 'export const used = "kept word"; export const unused = "dropped word";',
      },
      release,
    );
    const whole = await bundleFiles({ "app.tsx": 'import * as all from "dunlin"; export default all;' }, release);
    const found = (code: string) => ["kept word", "dropped word", "checkbox"].filter((word) => code.includes(word));
    expect(found(small.code)).to.deep.equal(["kept word"]);
    expect(found(whole.code)).to.deep.equal(["checkbox"]);
  });

  it("runs a dynamically imported module only when it is asked for", async () => {
    const { reports } = await evaluate({
      "main.tsx": `globalThis.later = () => import("./never.ts");
        import("./lazy.ts").then(({ value }) => report(value)); report("first");`,
      "lazy.ts": 'report("loaded"); export const value = 7;',
      "never.ts": 'report("never");',
    });
    expect(reports).to.deep.equal(["first", "loaded", 7]);
  });

  it("can lower async functions to promises", async () => {
    const main = "(async () => { for await (const n of (async function* () { yield await 1; })()) report(n); })();";
    const { code, reports } = await evaluate({ "main.tsx": main }, { lowerAsync: true, release: true });
    expect(code).not.to.match(/\bawait\b/);
    expect(reports).to.deep.equal([1]);
  });

  it("takes packages, JSON and tsconfig paths, and an installed package named like a built-in", async () => {
    const { reports } = await evaluate({
      "main.tsx": 'import e from "events"; import n from "./n.json"; import { a } from "@/a"; report([e, n, a]);',
      "node_modules/events/index.js": 'module.exports = "installed";',
      "n.json": '\uFEFF{ "n": 1 }',
      "src/a.ts": "export const a = 2;",
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    });
    expect(reports).to.deep.equal([["installed", { n: 1 }, 2]]);
  });

  it("lets an app import the types of its globals, which add no code", async () => {
    const { modules, warnings } = await bundleFiles({ "app.tsx": 'import "dunlin/globals"; export default 1;' });
    expect(warnings).to.deep.equal([]);
    expect(modules.map(({ name }) => name)).not.to.include("dunlin/js-runtime/globals/types.ts");
  });

  it("uses the running Dunlin, not another that is installed", async () => {
    const { code } = await bundleFiles({
      "app.tsx": appSource(),
      "node_modules/dunlin/index.js": 'throw "other copy"',
    });
    expect(code.includes("other copy")).to.equal(false);
  });

  const text = "const a = <a>one\n  two</a>;\nreport(`é\n😀`);\nexport default a;\n";
  const utf16 = (source: string) => Buffer.from(source, "utf16le");
  for (const [form, saved] of Object.entries({
    CRLF: text.replaceAll("\n", "\r\n"),
    "a byte-order mark": `\uFEFF${text}`,
    "UTF-16": utf16(`\uFEFF${text}`),
    "UTF-16 and no mark": utf16(text),
    "big-endian UTF-16": utf16(`\uFEFF${text}`).swap16(),
  })) {
    it(`is the same from a source saved with ${form}`, async () => {
      expect((await bundleFiles({ "app.tsx": saved })).code).to.equal((await bundleFiles({ "app.tsx": text })).code);
    });
  }

  it("follows edits when it is rebuilt, through a broken one", async () => {
    const root = folderWith({ "app.tsx": "export default <a>first draft</a>;" });
    const bundler = createBundler({ entry: join(root, "app.tsx") });
    try {
      expect((await bundler.build()).code).to.include("first draft");
      writeFiles(root, { "app.tsx": "export default <a>;" });
      expect(await refusal(bundler.build())).to.include("app.tsx:1:");
      writeFiles(root, { "app.tsx": "export default <a>final draft</a>;" });
      expect((await bundler.build()).code).to.include("final draft");
    } finally {
      await bundler.dispose();
    }
  });
});
