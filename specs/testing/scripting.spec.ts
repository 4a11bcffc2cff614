import { expect } from "chai";
import { it } from "mocha";
import { takeMessages } from "../app/source.ts";
import { allHosts, describeOn } from "./hosts.ts";

describeOn(allHosts, "The scripted device", (open) => {
  it("leaves a call open until it is answered, and the answer stands", async () => {
    const app = await open(undefined, {}, "battery.tsx");
    await app.tap("Level");
    expect(app.logs).to.eql([]);
    app.device.answer("battery.level", 50);
    await app.tap("Level");
    app.device.answer("battery.level", ({ unit }: { unit: string }) => unit);
    await app.tap("Level");
    app.device.fail("battery.level", "denied");
    await app.tap("Level");
    expect(app.logs).to.eql(["level 50", "level 50", "level percent", "failed: denied"]);
    expect(app.device.calls).to.eql(
      Array(4).fill({ method: "battery.level", args: { unit: "percent" }, cancelled: false }),
    );
  });

  it("answers at the time of the call while the clock moves", async () => {
    const app = await open(undefined, {}, "battery.tsx");
    app.device.answer("battery.level", 1);
    await app.tap("Later");
    await app.advance(200);
    expect(app.logs).to.eql(["level 1", "level 1"]);
  });

  it("fails a call whose function throws or gives what cannot cross", async () => {
    const app = await open(undefined, {}, "battery.tsx");
    app.device.answer("battery.level", () => {
      throw Object.assign(new Error("Not now"), { code: "busy" });
    });
    await app.tap("Level");
    app.device.answer("battery.level", () => new Map());
    await app.tap("Level");
    expect(app.logs).to.eql(["failed: busy", "failed: failed"]);
  });

  it("feeds a stream until it fails, and shows what the app cancelled", async () => {
    const app = await open("watch", {}, "battery.tsx");
    app.device.emit("battery.watch", 1);
    app.device.emit("battery.watch", 2);
    app.device.fail("battery.watch", "unavailable");
    app.device.emit("battery.watch", 3);
    await app.back();
    expect(app.logs).to.eql(["now 1", "now 2", "failed: unavailable"]);
    expect(app.device.calls.map(({ method, cancelled }) => [method, cancelled])).to.eql([
      ["battery.watch", false],
      ["battery.ask", true],
    ]);
  });

  it("overrides real calls and queries, through a restart", async () => {
    const app = await open(undefined, {}, "battery.tsx");
    await app.tap("Count");
    await app.tap("Set");
    app.device.fail("kv.set", "noSpace");
    await app.restart();
    await app.tap("Set");
    app.device.fail("state.load", "failed");
    await app.restart();
    expect(app.logs).to.eql(["set", "failed: noSpace"]);
    expect(takeMessages(app).join()).to.include("The test made it fail as failed.");
    expect(app.device.calls.map(({ method }) => method)).to.eql(["kv.set", "kv.set"]);
  });

  it("refuses a mistake at once", async () => {
    const app = await open(undefined, {}, "battery.tsx");
    const { device } = app;
    expect(() => device.answer("kv", 1)).to.throw('device.answer needs a name such as "kv.get", not "kv".');
    expect(() => device.answer("kv.put", 1)).to.throw('Unknown method: "kv.put". Use one of: kv.get, kv.set');
    expect(() => device.fail("kv.set", "full" as never)).to.throw('Unknown error code: "full".');
    expect(() => device.emit("kv.get", 1)).to.throw("kv.get is a call, not a stream. Use device.answer.");
    expect(() => device.answer("battery.level", new Map())).to.throw("Map");
    await app.close();
    expect(() => device.answer("battery.level", 1)).to.throw("This app has been closed.");
  });
});
