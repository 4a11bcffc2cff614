import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { decodedMappings, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect } from "chai";
import { after, describe, it } from "mocha";
import { type Bundle, bundle } from "../../bundler/bundle/index.ts";
import { bundleInParts, createBundler } from "../../bundler/bundle/parts/index.ts";
import { mapStack } from "../../bundler/bundle/stack.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { decode, encode } from "../../js-runtime/wire/index.ts";
import { inputs, outputs, protocolVersion } from "../../schema/protocol.ts";
import { settingsFrom } from "../../testing/options.ts";
import { refusal } from "./evaluate.ts";
import { appSource } from "./sample-app.ts";
import { type Files, folderWith, writeFiles } from "./scratch.ts";

const link = { repl: true, diagnostics: true };

function partsOf({ code }: Bundle): [runtime: string, app: string] {
  const length = Number(/^\/\*dunlin-runtime (\d{8})\*\//.exec(code)?.[1]);
  return [code.slice(0, length), code.slice(length)];
}

/** Runs the scripts in turn, and gives the outputs of the turn that says hello. */
async function firstTurn(...scripts: string[]): Promise<unknown[][]> {
  const { env, limits } = settingsFrom({ host: "node" });
  const context = createContext({ __dunlinQuery: () => encode([0, null]) });
  runInContext("delete this.console; delete this.Intl; Math.random = () => 0.5; Date.now = () => 0", context);
  for (const script of scripts) runInContext(script, context, "app.js");
  const hello = encode([0, [inputs.hello, protocolVersion, env, [], limits, null, null, {}]], 2);
  runInContext(`__dunlin.receive(Uint8Array.of(${hello}))`, context);
  for (;;) {
    const bytes = runInContext("__dunlin.step()", context);
    if (bytes) return decode(Uint8Array.from(bytes), { integerKeys: true }) as unknown[][];
    await new Promise(setImmediate);
  }
}

const ofKind = (all: unknown[][], kind: number) => all.filter(([first]) => first === kind);

describe("a bundle in two parts", () => {
  const disposals: (() => Promise<void>)[] = [];
  after(() => Promise.all(disposals.map((dispose) => dispose())));

  const optionsFor = (files: Files) => ({ entry: join(folderWith(files), "app.tsx"), link });

  for (const example of ["notes", "gallery"]) {
    const options = { entry: join(packageRoot, "examples", example, "src", "app.tsx"), link };

    it(`of ${example} starts as the whole does, run as one script or as two`, async () => {
      const [whole, parted] = [await bundle(options), await bundleInParts(options)];
      const commits = ofKind(await firstTurn(whole.code), outputs.commit);
      expect(commits).to.have.length(1);
      expect(ofKind(await firstTurn(parted.code), outputs.commit)).to.eql(commits);
      expect(ofKind(await firstTurn(...partsOf(parted)), outputs.commit)).to.eql(commits);
      const names = ({ modules }: Bundle) => modules.map(({ name }) => name).filter((name) => name.includes("."));
      expect(names(parted)).to.have.members(names(whole));
      expect(parted.assets).to.eql(whole.assets);
    });

    it(`of ${example} maps each function to the line that declares it`, async () => {
      const { code, map } = await bundleInParts(options);
      const tracer = new TraceMap(map);
      const checked = new Set<boolean>();
      for (const [index, text] of code.split("\n").entries()) {
        const name = /^ {2}function ([a-zA-Z]+)\(/.exec(text)?.[1];
        if (name === undefined) continue;
        const { source, line } = originalPositionFor(tracer, { line: index + 1, column: 2 });
        const at = tracer.sources.indexOf(source);
        expect(tracer.sourcesContent?.[at]?.split("\n")[(line ?? 0) - 1], text).to.include(name);
        expect(tracer.ignoreList?.includes(at)).to.equal(source?.startsWith("dunlin/"));
        checked.add(source?.startsWith("dunlin/") === true);
      }
      expect(checked).to.have.keys([true, false] as never);
      expect(
        decodedMappings(tracer)
          .flat()
          .every(([, , , , name = 0]) => name < tracer.names.length),
      ).to.equal(true);
    });
  }

  it("keeps its first part until the app imports or mentions something else", async () => {
    const options = optionsFor({ "app.tsx": appSource() });
    const bundler = createBundler(options);
    disposals.push(bundler.dispose);
    const saved = async (source: string) => {
      writeFiles(join(options.entry, ".."), { "app.tsx": source });
      return partsOf(await bundler.build());
    };
    const [runtime] = partsOf(await bundler.build());
    const [same, app] = await saved(appSource({ view: "<Text>Edited</Text>" }));
    expect(same).to.equal(runtime);
    expect(app)
      .to.include("Edited")
      .and.have.length.below(runtime.length / 10);
    expect(runtime).not.to.include("view/list.ts").and.not.include("globals/base64.ts");
    const list = `import { List } from "dunlin";${appSource({ view: "<List data={[]} />" })}`;
    expect((await saved(list))[0]).to.include("view/list.ts");
    expect((await saved(appSource({ setup: 'atob("");' })))[0]).to.include("globals/base64.ts");
    expect((await saved(appSource()))[0]).to.equal(runtime);
  });

  it("gives one runtime to every way of importing it", async () => {
    const setup = `import("dunlin").then((later) =>
      console.log(later.Text === Text, all.Text === Text, required.Text === Text, Again === Text, typeof kv.get));`;
    const imports = `import * as all from "dunlin"; import * as required from "old"; import { Again, kv } from "./again.ts";`;
    const built = await bundleInParts(
      optionsFor({
        "app.tsx": imports + appSource({ setup }),
        "again.ts": 'export { Text as Again } from "dunlin"; export * from "dunlin/device";',
        "node_modules/old/index.js": 'module.exports = require("dunlin");',
      }),
    );
    expect(ofKind(await firstTurn(built.code), outputs.log)[0]?.[2]).to.include("true true true true function");
  });

  it("has the runtime ready for a module that a cycle of imports runs early", async () => {
    const early = "export function early() { return [typeof Text, typeof kv.get]; }";
    const imports = 'import { seen } from "./cycle.ts"; import { kv } from "dunlin/device";';
    const { code } = await bundleInParts(
      optionsFor({
        "app.tsx": `${imports}${appSource({ setup: "console.log(...seen);" })}${early}`,
        "cycle.ts": 'import { early } from "./app.tsx"; export const seen = early();',
      }),
    );
    expect(ofKind(await firstTurn(code), outputs.log)[0]?.[2]).to.include("function function");
  });

  it("keeps the app's text as text, whatever it looks like", async () => {
    const text = '\n})();\n(() => { = /* @__PURE__ */ __dunlinImport("dunlin Nothing") /*dunlin-runtime 00000001*/ é';
    const source = `/*! Licence é */${appSource({ setup: `console.log(String.raw\`${text}\`);` })}`;
    const built = await bundleInParts(optionsFor({ "app.tsx": source }));
    expect(built.code).to.match(/^[\0-\x7f]*$/);
    expect(ofKind(await firstTurn(...partsOf(built)), outputs.log)[0]?.[2]).to.include(text);
  });

  it("has stacks that lead through both parts", async () => {
    const { code, map } = await bundleInParts(optionsFor({ "app.tsx": appSource({ setup: "null.x;" }) }));
    const [error] = ofKind(await firstTurn(code), outputs.error);
    expect(mapStack(String(error?.[2]), map)).to.match(/app\.tsx:3:\d+\)?\n.*dunlin\/js-runtime\/app\/screen\.ts:/);
  });

  for (const [fault, source, words] of [
    ["a name that Dunlin lacks", 'import { Buton } from "dunlin"; Buton();', 'in "dunlin" for import "Buton". Did you'],
    ["a name that a module of it lacks", 'import { kvs } from "dunlin/device"; kvs();', 'in "dunlin/device" for'],
    ["a module that Dunlin lacks", 'import "dunlin/devices";', 'no module "dunlin/devices"'],
    ["a Node built-in", 'import "node:fs";', "is part of Node"],
    ["a top-level await", "await 1;", "cannot await at the top level"],
    ["an undeclared capability", 'import { camera } from "dunlin/device"; camera.capturePhoto();', "at app.tsx:1"],
  ] as const) {
    it(`is refused for ${fault} in the words of the whole`, async () => {
      const options = { ...optionsFor({ "app.tsx": `${source}export default 1;` }), declared: [] };
      const message = await refusal(bundleInParts(options));
      expect(message)
        .to.include(words)
        .and.equal(await refusal(bundle(options)));
    });
  }

  it("strips modules of either part, with the warnings of the whole", async () => {
    const files = { "app.tsx": `import "./big.ts";${appSource({ setup: 'atob("");' })}`, "big.ts": "huge();" };
    const options = { ...optionsFor(files), strip: ["big.ts", "dunlin/js-runtime/globals/base64.ts", "bog.ts"] };
    const { code, warnings } = await bundleInParts(options);
    expect(code).not.to.include("huge()").and.not.include("function atob");
    expect(warnings)
      .to.have.length(3)
      .and.have.members((await bundle(options)).warnings);
  });
});
