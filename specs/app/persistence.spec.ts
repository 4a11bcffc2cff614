import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { folderWith } from "../bundler/scratch.ts";
import { run, takeMessages } from "./source.ts";

const counter = (persist = '{ key: "counter" }', defaults = "{ count: 0, busy: false }") => `
  const state = store(${defaults}, { persist: ${persist}, transient: ["busy"] });
  const Main = screen("main", () => () => (console.log(JSON.stringify(state)),
    <Button id="add" onTap={() => { state.count++; state.busy = true; }}>Count: {state.count}</Button>));`;

function contentsOf(folder: string) {
  const files = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return new Map(files.filter((file) => statSync(file).isFile()).map((file) => [file, readFileSync(file)]));
}

/** A data folder in which the count is 2. */
async function savedCounter(persist?: string) {
  const dataDir = folderWith({});
  const app = await run(counter(persist), { dataDir });
  await app.tap("add");
  await app.tap("add");
  await app.close();
  return dataDir;
}

describe("persistent state", () => {
  it("survives a restart without a flash of its default, but for what is transient", async () => {
    const app = await run(counter());
    for (let taps = 0; taps < 3; taps++) await app.tap("add");
    app.logs.length = 0;
    await app.restart();
    expect(app.logs).to.eql(['{"count":3,"busy":false}']);
  });

  it("is saved at once, then soon after a burst of changes, and not while nothing changes", async () => {
    const app = await run(counter());
    const saved = [];
    app.device.answer("state.save", ({ value }) => {
      saved.push(value.data.count);
      return null;
    });
    for (let taps = 0; taps < 3; taps++) await app.tap("add");
    expect(saved).to.eql([1]);
    await app.advance(250);
    await app.tap("add");
    expect(saved).to.eql([1, 3]);
    await app.setEnv({ appState: "background" });
    await app.advance(10_000);
    expect(saved).to.eql([1, 3, 4]);
  });

  it("is one state for every visit that declares its key", async () => {
    const app = await run(`
      const Main = screen("main", (self) => {
        const state = self.state({ visits: 0 }, { persist: { key: "visits" } });
        state.visits++;
        return () => <Button id="again" onTap={() => self.nav.push(Main)}>{state.visits}</Button>;
      });`);
    await app.tap("again");
    await app.back();
    expect(await app.texts()).to.eql(["2"]);
    await app.restart();
    expect(await app.texts()).to.eql(["3"]);
  });

  it("is migrated from an older version, in a data folder that has moved", async () => {
    const dataDir = await savedCounter();
    renameSync(dataDir, `${dataDir} moved`);
    const persist = '{ key: "counter", version: 3, migrate: (old, version) => ({ count: old.count * 100 + version }) }';
    const app = await run(counter(persist), { dataDir: `${dataDir} moved` });
    await app.tap("add");
    await app.restart();
    expect(await app.texts()).to.eql(["Count: 202"]);
  });

  it("keeps an attribute that one release does not declare", async () => {
    const dataDir = folderWith({});
    const sources = [counter(undefined, '{ count: 0, busy: false, name: "first" }'), counter()];
    for (const source of sources) {
      const app = await run(source, { dataDir });
      await app.tap("add");
      await app.close();
    }
    const app = await run(counter(undefined, '{ count: 0, name: "default" }'), { dataDir });
    expect(app.logs).to.eql(['{"count":2,"name":"first"}']);
  });

  for (const [what, saved, opened, damage, message] of [
    ["a newer version wrote", '{ key: "counter", version: 2 }', undefined, false, "has version 2, which is newer"],
    ["has no migration", undefined, '{ key: "counter", version: 2 }', false, "there is no migrate"],
    [
      "fails to migrate",
      undefined,
      '{ key: "counter", version: 2, migrate() { throw new Error("no way"); } }',
      false,
      "no way",
    ],
    ["is damaged", undefined, undefined, true, "state.load"],
  ]) {
    it(`that ${what} is an error, is not taken for empty, and is left as it is`, async () => {
      const dataDir = await savedCounter(saved);
      if (damage) for (const [file, bytes] of contentsOf(dataDir)) writeFileSync(file, bytes.subarray(0, -3));
      const before = contentsOf(dataDir);
      const app = await run(counter(opened), { dataDir });
      expect(takeMessages(app))
        .to.have.length(1)
        .and.satisfy(([text]) => text.includes(message));
      expect(await app.texts()).to.eql(["Something went wrong", "Retry"]);
      await app.close();
      expect(before.size).to.be.above(0);
      expect(contentsOf(dataDir)).to.eql(before);
    });
  }

  it("reports a failed save, and saves in the background once it can", async () => {
    const app = await run(counter());
    app.device.fail("state.save", "noSpace");
    await app.tap("add");
    await app.advance(10_000);
    expect(takeMessages(app))
      .to.have.length(1)
      .and.satisfy(([text]) => text.includes('"counter" could not be saved'));
    const saved = [];
    app.device.answer("state.save", ({ value }) => {
      saved.push(value);
      return null;
    });
    await app.setEnv({ appState: "background" });
    expect(saved).to.eql([{ version: 1, data: { count: 1 } }]);
  });
});
