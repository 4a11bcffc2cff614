import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { globals } from "../../bundler/bundle/features.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { runScript } from "../app/source.ts";

const folder = join(packageRoot, "js-runtime", "globals");
const typeFiles = ["types.ts", ...readdirSync(join(folder, "types")).map((name) => join("types", name))];
const types = typeFiles.map((file) => readFileSync(join(folder, file), "utf8")).join("\n");
/** TypeScript's own library declares `Intl`. */
const declared = new Set(["Intl", ...Array.from(types.matchAll(/^ {2}(?:var|function) (\w+)/gm), ([, name]) => name)]);

async function globalsOn(host: "node" | "quickjs", mentions: Iterable<string>): Promise<string[]> {
  const app = await runScript(
    `console.log(Object.getOwnPropertyNames(globalThis).sort().join(), [${[...mentions]}].every(Boolean))`,
    { host },
  );
  const [names, allDefined] = app.logs[0].split(" ");
  expect(allDefined).to.equal("true");
  return names.split(",");
}

describe("the globals of an app", () => {
  const offered = Object.keys(globals).filter((name) => !globals[name].forPackages);

  it("are those that its types declare", async () => {
    const bare = await globalsOn("quickjs", []);
    const added = (await globalsOn("quickjs", offered)).filter((name) => !bare.includes(name));
    expect([...added, "console"]).to.have.members([...declared]);
  });

  it("are the same on the node and quickjs hosts", async () => {
    expect(await globalsOn("node", [])).to.eql(await globalsOn("quickjs", []));
    expect(await globalsOn("node", offered)).to.eql(await globalsOn("quickjs", offered));
  });

  it("are each named in the manual", () => {
    const manual = readFileSync(join(packageRoot, "docs", "globals.md"), "utf8");
    expect(Object.keys(globals).filter((name) => !new RegExp(`\`${name}[\`.]`).test(manual))).to.eql([]);
  });

  it("each work when mentioned alone", async () => {
    const uses = [
      'new URL("a:b").href',
      'String(new URLSearchParams({ a: "é" }))',
      'new Request("a:b", { method: "PUT", body: "é" }).text()',
      'new Response("é").text()',
      'fetch("data:,a").then((response) => response.text())',
    ];
    const logs = [];
    for (const use of uses) {
      const app = await runScript(`Promise.resolve(${use}).then(console.log)`);
      logs.push(...app.logs);
    }
    expect(logs).to.eql(["a:b", "a=%C3%A9", "é", "é", "a"]);
  });
});
