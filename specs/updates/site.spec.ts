import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { newPrivateKey } from "../../bundler/updates/keys.ts";
import { hashOf, readManifest } from "../../bundler/updates/manifest.ts";
import { needsOf } from "../../bundler/updates/needs.ts";
import { type Publication, publishTo } from "../../bundler/updates/site.ts";
import { widgets } from "../../schema/widgets/index.ts";
import { appSource } from "../bundler/sample-app.ts";
import { folderWith } from "../bundler/scratch.ts";
import { Random } from "../fuzz/random.ts";

const keys = [newPrivateKey()];
const picture = { name: "a.png", content: Buffer.from("picture") };
const base = { app: "a.b", channel: "beta", version: "1", rollout: 100, embeddedSequence: 0 };
const config = { name: "A", id: "a.b", version: "1", entry: "" };

function publish(folder: string, code: string, changes: Partial<Publication> = {}) {
  const files = [{ name: "app.js", content: Buffer.from(code) }, picture];
  return publishTo(folder, { ...base, widgets: [], capabilities: [], files, ...changes }, keys);
}

describe("A folder of updates", () => {
  it("numbers each new bundle after the last and the embedded one, and keeps the number of the same bundle", () => {
    const folder = folderWith({});
    const steps: [string, Partial<Publication>?][] = [
      ["a"],
      ["a", { rollout: 50 }],
      ["b"],
      ["b", { embeddedSequence: 2 }],
      ["a", { embeddedSequence: 6 }],
      ["c", { sequence: 20 }],
      ["c", { channel: "other" }],
    ];
    expect(steps.map((step) => publish(folder, ...step).manifest.sequence)).to.eql([1, 1, 2, 3, 7, 20, 1]);
    expect(() => publish(folder, "d", { sequence: 20 })).to.throw("Give 21 or more");
  });

  it("writes only what has changed, and the manifest last", () => {
    const folder = folderWith({});
    expect(publish(folder, "a", { rollout: 5 }).written).to.have.length(3);
    const path = `files/${Buffer.from(hashOf(Buffer.from("b"))).toString("hex")}`;
    expect(publish(folder, "b").written).to.eql([path, "beta.manifest"]);
  });

  it("points devices outside a rollout to the last update that went to everyone", () => {
    const folder = folderWith({});
    const fallbacks = Object.entries({ a: 100, b: 10, c: 10, d: 100, e: 0 }).map(([code, rollout]) => {
      const { fallback } = publish(folder, code, { rollout }).manifest;
      return (
        fallback && readManifest(readFileSync(join(folder, "files", Buffer.from(fallback).toString("hex"))))?.sequence
      );
    });
    expect(fallbacks).to.eql([null, 1, 1, 1, 4]);
  });

  it("leaves alone what is not this app's", () => {
    const folder = folderWith({ "other.manifest": "mine" });
    publish(folder, "a");
    expect(() => publish(folder, "b", { app: "c.d" })).to.throw("is for the channel beta of a.b, so it was left alone");
    expect(() => publish(folder, "b", { channel: "other" })).to.throw("is not a manifest");
  });

  it("is read back in format 1, and as a manifest or as nothing after any mutation", () => {
    const signed = readFileSync(join(packageRoot, "specs/stored/updates-1/beta.manifest"));
    expect(readManifest(signed)).to.include({ app: "com.example.stored", sequence: 4, rollout: 50 });
    const random = new Random();
    const below = (limit: number) => random.below(limit);
    for (let left = Number(process.env.DUNLIN_FUZZ_RUNS ?? 20_000); left > 0; left--) {
      const at = below(signed.length);
      const added = Uint8Array.from({ length: below(3) }, () => below(256));
      const bytes = Buffer.concat([signed.subarray(0, at), added, signed.subarray(at + below(below(4) ? 3 : 400))]);
      const sequence = readManifest(bytes)?.sequence ?? 0;
      if (!Number.isSafeInteger(sequence) || sequence < 0) expect.fail(`At the input ${bytes.toString("hex")}`);
    }
  }).timeout(600_000);
});

describe("What a bundle needs", () => {
  const built = (source: string, release = true) => {
    return bundle({ entry: join(folderWith({ "app.tsx": source, "package.json": "{}" }), "app.tsx"), release });
  };

  it("is only what it uses and declares, and holds nothing of updates unless it uses them", async () => {
    const counter = await built(appSource());
    const needs = needsOf(counter, { ...config, capabilities: { push: "News" } });
    expect(needs.capabilities).to.eql(["notifications", "push"]);
    const names = needs.widgets.map(({ name }) => name);
    expect(names).to.include.members(["Stack", "Text"]).and.not.include("Slider");
    expect(counter.code).to.not.match(/updates\.|onProgress/);
  });

  for (const release of [false, true]) {
    it(`can be any widget, or a capability of the app's own, in a ${release ? "release" : "development build"}`, async () => {
      const names = widgets.filter(({ internal }) => !internal).map(({ name }) => name);
      const source = `import * as all from "dunlin"; import { defineCapability, kv } from "dunlin/device";
        interface Battery { level(): Promise<number> }
        export default [kv, defineCapability<Battery>('battery', { level: "call" }), ${names.map((name) => `all.${name}`)}];`;
      const needs = needsOf(await built(source, release), config);
      expect(needs.widgets.map(({ name }) => name)).to.have.members(widgets.map(({ name }) => name));
      expect(needs.capabilities).to.include.members(["battery", "kv"]).and.not.include("http");
    });
  }
});
