import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import type { Config } from "../../bundler/config/index.ts";
import { loadConfig } from "../../bundler/config/load.ts";
import { validateConfig } from "../../bundler/config/validate.ts";
import { isPlainObject } from "../../js-runtime/wire/values.ts";
import { refusal } from "./evaluate.ts";
import { configSource } from "./sample-app.ts";
import { type Files, folderWith } from "./scratch.ts";

const complete: Required<Config> = {
  name: "Notes",
  id: "com.example.notes",
  version: "1.2",
  entry: "src/app.tsx",
  buildNumber: 7,
  icon: "icon.png",
  scheme: "notes",
  linkHosts: ["notes.example.com"],
  capabilities: { camera: "To scan a page" },
  firebase: "google-services.json",
  signing: {
    android: { keystore: "a.jks", alias: "key", storePasswordEnv: "PASS", keyPasswordEnv: "KEY_PASS" },
    ios: { team: "ABCDE12345" },
  },
  updates: {
    url: "https://example.com/updates",
    channel: "beta",
    publicKeys: ["key"],
    sequence: 0,
    checkAtLaunch: false,
  },
  cookie: "a cookie for the specs alone",
  link: { repl: true, diagnostics: false },
  strip: ["src/debug.ts"],
};

/** The object at each level of a config that has fixed fields. */
function levelsOf(level: object): object[] {
  const inner = Object.entries(level).filter(([name, value]) => name !== "capabilities" && isPlainObject(value));
  return [level, ...inner.flatMap(([, value]) => levelsOf(value))];
}

function load(source: Files[string], others: Files = {}) {
  return loadConfig(join(folderWith({ "dunlin.config.ts": source, ...others }), "dunlin.config.ts"));
}

describe("the config", () => {
  it("accepts every field", () => {
    expect(validateConfig(complete, "file")).to.deep.equal(complete);
    // Nothing checks the types of specs, but a refusal lists the fields that there are.
    for (const index of levelsOf(complete).keys()) {
      const config = structuredClone(complete);
      const level = levelsOf(config)[index] as object;
      const tried = Object.keys(level).join(", ");
      Object.assign(level, { unheardOf: 1 });
      expect(() => validateConfig(config, "file")).to.throw(`The fields are ${tried}.`);
    }
  });

  const mistakes: [object, string][] = [
    [{ name: " " }, "name is ' '. It must be the name of the app"],
    [{ name: "a\nb" }, "on one line"],
    [{ id: "notes" }, "id is 'notes'. It must be two or more words"],
    [{ id: "com.my-firm.notes" }, "id is 'com.my-firm.notes'"],
    [{ version: 1 }, "version is 1. It must be a string"],
    [{ entry: undefined }, "entry is missing. It must be the path"],
    [{ buildNumber: 1.5 }, "buildNumber is 1.5. It must be a whole number from 1"],
    [{ scheme: "notes://" }, 'with no "://"'],
    [{ icon: null }, "icon is null"],
    [{ linkHosts: ["a.com", "https://b.com"] }, "linkHosts[1] is 'https://b.com'. It must be a host name"],
    [{ capabilities: ["camera"] }, "It must be an object such as"],
    [{ capabilities: { camera: true } }, "capabilities.camera is true. It must be the reason"],
    [{ updates: { url: "https://a.com", publicKeys: [] } }, "updates.publicKeys is []. It must be a non-empty array"],
    [{ signing: { andriod: {} } }, "signing.andriod is not a field. Did you mean signing.android?"],
    [{ constructor: 1 }, "constructor is not a field. The fields are name, id, version"],
  ];
  for (const [change, words] of mistakes) {
    it(`explains ${JSON.stringify(change)}`, () => {
      expect(() => validateConfig({ ...complete, ...change }, "file")).to.throw(words);
    });
  }

  it("lists every problem at once, and a misspelt field only once", async () => {
    const message = await refusal(load('export default { Name: "A", id: "a.b", verison: "1", entry: 2 };'));
    expect(message.split("\n").map((line) => line.split(". It must")[0])).to.deep.equal([
      "dunlin.config.ts is not valid:",
      "  Name is not a field. Did you mean name?",
      "  verison is not a field. Did you mean version?",
      "  entry is 2",
    ]);
  });

  it("may import TypeScript, JSON, packages and Node's modules, and await", async () => {
    const config = await load(
      `import { readFile } from "node:fs/promises";
      import scheme from "scheme";
      import { id } from "./ids";
      import { version } from "./package.json";
      const name: string = await readFile(new URL("name.txt", import.meta.url), "utf8");
      export default { name, id, version, scheme, entry: "app.tsx" };`,
      {
        "name.txt": "Café",
        "ids.ts": 'export const id: string = "a.b";',
        "package.json": '{ "version": "2.0.0" }',
        "node_modules/scheme/index.js": 'module.exports = require("path").basename("/cafe");',
      },
    );
    expect(config).to.deep.equal({ name: "Café", id: "a.b", version: "2.0.0", scheme: "cafe", entry: "app.tsx" });
  });

  it("may be saved as UTF-16 with CRLF", async () => {
    const saved = Buffer.from(`\uFEFF${configSource().replaceAll("\n", "\r\n")}`, "utf16le");
    expect((await load(saved)).name).to.equal("Café ☕");
  });

  it("gives the line of a syntax error, and of a throw", async () => {
    expect(await refusal(load("\nexport default { a b };"))).to.include("dunlin.config.ts:2:20:");
    expect(await refusal(load('type A = 1;\n\nthrow new Error("no key");')))
      .to.include("dunlin.config.ts failed as it ran: Error: no key")
      .and.include("dunlin.config.ts:3:7");
  });

  it("says what to export when there is no config", async () => {
    expect(await refusal(load(""))).to.include("has no default export");
    expect(await refusal(load("export default () => ({});"))).to.include("The default export is [Function");
  });
});
