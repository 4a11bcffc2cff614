import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { afterEach, beforeEach, describe, it } from "mocha";
import { takeTurns } from "../../testing/internals.ts";
import { booted, disk, Gold, persist } from "./cases/kit.ts";

const entry = fileURLToPath(new URL("loop-app.tsx", import.meta.url));

for (const host of ["node", "quickjs"] as const) {
  describe(`a world in an app, on ${host}`, () => {
    let app: App;
    beforeEach(async () => {
      app = await launch(entry, { host });
    });
    afterEach(() => app.close());

    const logOf = async (button: string) => {
      await app.tap(button);
      return app.logs.pop() ?? "";
    };
    const counts = async () => JSON.parse(await logOf("Count"));
    const writes = () => app.device.calls.filter(({ method }) => method === "kv.set").length;
    const mine = async () => {
      await app.tap("Mine");
      await app.advance(50);
    };

    it("runs 20 frames a second, each with its delta", async () => {
      await app.advance(1000);
      expect(await counts()).to.include({ frames: 20, time: 1000 });
    });

    it("pauses in the background, and does not catch up", async () => {
      await app.setEnv({ appState: "inactive" });
      await app.advance(100);
      await app.setEnv({ appState: "background" });
      await app.advance(60_000);
      await app.setEnv({ appState: "active" });
      await app.advance(50);
      expect(await counts()).to.include({ frames: 3, time: 150 });
    });

    it("renders and commits exactly when a projection changes", async () => {
      const { renders } = await counts();
      takeTurns(app);
      await app.advance(500);
      const idle = takeTurns(app);
      expect([idle.length, idle.flatMap(({ patches }) => patches)]).to.eql([10, []]);
      await mine();
      await app.advance(500);
      expect(takeTurns(app).filter(({ patches }) => patches.length > 0)).to.have.length(1);
      expect(await app.texts()).to.include("Gold: 1");
      expect(await counts()).to.include({ renders: renders + 1 });
    });

    it("saves every 15 s if it has changed", async () => {
      expect(writes()).to.equal(1);
      await mine();
      await app.advance(14_900);
      expect(writes()).to.equal(1);
      await app.advance(50);
      expect(writes()).to.equal(2);
      await app.advance(15_000);
      expect(writes()).to.equal(2);
    });

    it("saves on going to the background", async () => {
      await mine();
      await app.setEnv({ appState: "background" });
      expect(writes()).to.equal(2);
    });

    it("stops its loop and its projections with their owner, and saves", async () => {
      await mine();
      await app.tap("Toggle");
      const before = await counts();
      await app.advance(500);
      expect([writes(), await counts()]).to.eql([2, before]);
      await app.tap("Toggle");
      await app.advance(50);
      expect(await counts()).to.include({ frames: before.frames + 1, projected: before.projected + 2 });
    });

    it("keeps its progress in the device's storage, and runs setup once", async () => {
      await mine();
      await app.restart();
      expect(await app.texts()).to.include("Gold: 1");
      expect(app.logs).to.eql(["setup"]);
    });

    it("leaves a damaged save as it is", async () => {
      await app.tap("Damage");
      await app.restart();
      await app.advance(20_000);
      await app.restart();
      expect(app.logs.map((line) => line.split(":")[0])).to.eql([
        "setup",
        ...Array(2).fill("The world's save cannot be read, and has been left as it is"),
      ]);
      expect(await logOf("Read")).to.equal("{ torn");
    });

    it("reports a system's error with its name and line, and goes on", async () => {
      await app.tap("Break");
      await mine();
      const errors = app.takeErrors();
      expect(errors.map(({ message }) => message)).to.eql(['The system "fragile" failed: snap']);
      expect(errors[0]?.stack).to.include("loop-app.tsx:21");
      expect(await app.texts()).to.include("Gold: 1");
    });

    it("logs the edits of a kind that asks for it", async () => {
      await app.tap("Edit");
      expect(app.logs.slice(1).map((line) => line.replace(/entity \d+/, "it"))).to.eql([
        'Watched of it: added {"n":0}',
        'Watched of it: changed to {"n":1}',
        'Watched of it: removed {"n":1}',
      ]);
    });
  });
}

describe("a world in plain Node", () => {
  it("runs by the clock until it is stopped, and then saves", async () => {
    const adapter = disk();
    let finish = () => {};
    const world = await booted({
      saves: { adapter },
      framesPerSecond: 500,
      systems: [(w) => (w.queryAll(Gold).length < 3 ? w.spawn(Gold({}, persist)) : finish())],
    });
    world.run();
    expect(() => world.run()).to.throw("running already");
    await new Promise<void>((resolve) => (finish = resolve));
    await world.stop();
    expect(JSON.parse(adapter.text ?? "").entities).to.have.length(3);
  });

  it("gives a frame after a stall no more than five frames' time", async () => {
    const deltas: number[] = [];
    let finish = () => {};
    const stall = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
    const world = await booted({
      framesPerSecond: 500,
      systems: [(_, { delta }) => (deltas.push(delta) === 1 ? stall() : finish())],
    });
    world.run();
    await new Promise<void>((resolve) => (finish = resolve));
    await world.stop();
    expect(deltas[1]).to.equal(10);
  });
});
