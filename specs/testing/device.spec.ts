import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "cbor2";
import { expect } from "chai";
import { it } from "mocha";
import { takeTurns } from "../../testing/internals.ts";
import { folderWith } from "../bundler/scratch.ts";
import { allHosts, describeOn } from "./hosts.ts";
import { failureOf } from "./rejection.ts";

describeOn(allHosts, "The simulated device", (open) => {
  it("fires timers in order, each at its own time, and Date follows", async () => {
    const app = await open("clock");
    await app.advance(99);
    expect(app.logs).to.eql([]);
    await app.advance(221);
    await app.tap("Now");
    expect(app.logs).to.eql(["every 100 100", "every 200 200", "after 250 250", "every 300 300", "tap 320 320"]);
  });

  it("starts Date at the real time, and leaves the rest of it alone", async () => {
    const before = Date.now();
    const app = await open("clock");
    expect(Number((await app.find("start")).props.text)).to.be.within(before - 1000, Date.now() + 1000);
    expect((await app.find("dates")).props.text).to.equal("1970-01-01T00:00:00.000Z true string");
  });

  it("is a light Android phone unless told otherwise", async () => {
    expect(await (await open("device")).texts()).to.include.members([
      "android 390x844 light",
      "en-US 1 0 active ltr 0",
    ]);
    const app = await open("device", { platform: "desktop", size: { width: 500, height: 600 }, colorScheme: "dark" });
    expect(await app.texts()).to.include("desktop 500x600 dark");
  });

  it("changes any part of env, and the change lasts", async () => {
    const app = await open("device");
    const safeArea = { top: 20, bottom: 0, start: 12, end: 0 };
    await app.setEnv({
      locale: "ar-EG",
      fontScale: 1.3,
      keyboardHeight: 200,
      appState: "inactive",
      textDirection: "rtl",
      safeArea,
    });
    await app.setEnv({ colorScheme: "dark", window: { width: 844, height: 600 } });
    expect(await app.texts()).to.include.members(["android 844x600 dark", "ar-EG 1.3 200 inactive rtl 12"]);
  });

  it("runs a release build", async () => {
    const app = await open(undefined, { release: true });
    expect(takeTurns(app)[0]?.outputs).to.deep.include([0, 1, false]);
    await app.tap("increment");
    expect(await app.texts()).to.include("Count: 1");
  });

  it("keeps each turn's bytes and patches for Dunlin's own specs", async () => {
    const app = await open();
    takeTurns(app);
    await app.tap("increment");
    const [turn, ...others] = takeTurns(app).filter(({ patches }) => patches.length > 0);
    expect(others).to.eql([]);
    expect(turn?.patches.map(([kind, , props]) => [kind, props])).to.eql([[1, { 1: "Count: 1" }]]);
    expect(decode(turn?.bytes ?? "")).to.have.length(turn?.outputs.length ?? 0);
  });
});

describeOn(["node", "quickjs"], "The fake host", (open) => {
  it("says which host takes screenshots", async () => {
    expect(await failureOf((await open()).screenshot("unused.png"))).to.include('Launch with { host: "compose" }');
  });
});

describeOn(["compose"], "The shell", (open) => {
  it("gives an app every global that the node host does", async () => {
    const globalsOf = async (host: "node" | "quickjs" | "compose") => {
      const app = await open("device", { host });
      await app.tap("Globals");
      return app.logs[0]?.split(" ") ?? [];
    };
    const onNode = await globalsOf("node");
    expect(onNode).to.include("Promise");
    expect(await globalsOf("compose")).to.include.members(onNode);
    expect(await globalsOf("quickjs")).to.include.members(onNode);
  });

  it("saves what is drawn as a PNG with two pixels to the dp", async () => {
    const folder = folderWith({});
    const app = await open();
    const shoot = async () => {
      await app.screenshot(join(folder, "new", "é.png"));
      return readFileSync(join(folder, "new", "é.png"));
    };
    const before = await shoot();
    expect([before.toString("latin1", 1, 4), before.readUInt32BE(16), before.readUInt32BE(20)]).to.eql([
      "PNG",
      780,
      1688,
    ]);
    expect((await shoot()).equals(before)).to.equal(true);
    await app.tap("increment");
    expect((await shoot()).equals(before)).to.equal(false);
  });
});
