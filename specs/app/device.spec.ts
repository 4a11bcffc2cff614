import { expect } from "chai";
import { describe, it } from "mocha";
import { run, takeLogs, takeMessages } from "./source.ts";

const device = 'import { DeviceError, defineCapability, kv, storage, supports } from "dunlin/device";';

/** Runs statements, where `show` logs a promise's value or its error's code. */
const script = (code: string, options = {}) =>
  run(
    `${device}
    const show = (promise) => promise.then(console.log, (error) => console.log(error instanceof DeviceError && error.code));
    const Main = screen("main", () => () => null);
    export default app({ navigation: stack("main", { root: Main }), async onStart(self) { ${code} } });`,
    options,
  );

describe("kv", () => {
  it("keeps any bridge value under any key, in the order of the calls", async () => {
    const app = await script(`
      const value = { list: [1n, new Date(5), new Uint8Array([7])], text: "😀" };
      kv.set("a/../b", value); value.text = "changed after the call";
      kv.set("", 1); kv.set("A", 2); kv.set("a", 3); kv.delete(""); kv.delete("absent");
      for (const key of ["a/../b", "", "A"]) await show(kv.get(key));
      await show(kv.keys());`);
    expect(app.logs).to.eql([
      '{ list: [1n, 1970-01-01T00:00:00.005Z, Uint8Array [7]], text: "😀" }',
      "null",
      "2",
      '["A", "a", "a/../b"]',
    ]);
  });

  it("refuses what cannot cross the bridge, says where it was, and keeps the old value", async () => {
    const app = await script(`
      await kv.set("k", "old");
      await kv.set("k", { deep: [() => {}] }).catch((error) => console.log(error.code, error.message));
      await show(kv.set("k", undefined));
      await show(kv.get("k"));`);
    expect(app.logs).to.eql([
      "invalid kv.set: Cannot send a function across the bridge, at value.deep[0]",
      "invalid",
      "old",
    ]);
  });

  it("reports an unhandled failure at the line of the call", async () => {
    const app = await run(`${device}
      const save = () => kv.set("k", 1);
      const Main = screen("main", () => () => <Button id="save" onTap={save}>Save</Button>);`);
    app.device.fail("kv.set", "noSpace");
    await app.tap("save");
    const [error] = app.takeErrors();
    expect(error.message).to.match(/^DeviceError: kv\.set: /);
    expect(error.stack).to.include("app.tsx:2:");
  });
});

describe("storage", () => {
  it("writes, lists, describes, copies, moves and deletes", async () => {
    const app = await script(`
      const path = await storage.write(storage.dir("documents") + "/día 1/a.tar.gz", "é😀");
      const { name, size, modifiedAt } = await storage.stat(path);
      console.log(path, name, size, modifiedAt instanceof Date, [path, "/a.b/c", "/.rc"].map(storage.extension));
      await show(storage.copy(path, "cache"));
      await show(storage.move(path, "/temp/b"));
      await show(storage.readText("/cache/a.tar.gz"));
      await show(storage.read("/temp/b").then((bytes) => bytes.length));
      await show(storage.list("documents"));
      await storage.delete("/documents/día 1");
      await show(storage.list("documents"));
      await show(storage.read(path));`);
    expect(app.logs).to.eql([
      '/documents/día 1/a.tar.gz a.tar.gz 6 true [".gz", "", ""]',
      "/cache/a.tar.gz",
      "/temp/b",
      "é😀",
      "6",
      '["/documents/día 1"]',
      "[]",
      "notFound",
    ]);
  });

  it("lets no path leave the app's folders", async () => {
    const app = await script(`
      for (const path of ["/documents/../../x", "x", "/other/x"]) await show(storage.write(path, "x"));
      try { storage.dir("home"); } catch (error) { console.log(error.code); }`);
    expect(app.logs).to.eql(["invalid", "invalid", "invalid", "invalid"]);
  });

  it("takes more in one turn than fits in one message", async () => {
    const app = await script(
      `const written = await Promise.all([1, 2, 3].map((n) => storage.write("/temp/" + n, new Uint8Array(3000))));
      console.log(written.join());`,
      { limits: { messageBytes: 5000 } },
    );
    expect(app.logs).to.eql(["/temp/1,/temp/2,/temp/3"]);
  });
});

describe("a capability of the app's own", () => {
  const source = `${device}
    const battery = defineCapability("battery", { level: "call", ask: "ownedCall", watch: "stream" });
    const Next = screen("next", (self) => {
      const stop = battery.watch(self, { every: 5, onError: (error) => console.log("stream", error.code) }, (level) => console.log("level", level));
      const ask = () => battery.ask(self, { why: "test" }).then((answer) => console.log("answer", answer), (error) => { console.log(error.name); throw error; });
      return () => <Column>
        <Button id="ask" onTap={ask}>Ask</Button>
        <Button id="forget" onTap={() => void battery.ask(self)}>Forget</Button>
        <Button id="stop" onTap={stop}>Stop</Button>
        <Button id="ownerless" onTap={() => battery.ask({ why: "test" })}>Ownerless</Button>
      </Column>;
    });
    const Main = screen("main", (self) => () => <Column>
      <Button id="go" onTap={() => self.nav.push(Next)}>Go</Button>
      <Button id="level" onTap={async () => console.log(supports("kv"), await battery.level())}>Level</Button>
    </Column>);`;

  it("answers calls", async () => {
    const app = await run(source);
    app.device.answer("battery.level", 0.5);
    await app.tap("level");
    await app.tap("go");
    await app.tap("ask");
    app.device.answer("battery.ask", "yes");
    await app.advance(0);
    expect(app.logs).to.eql(["true 0.5", "answer yes"]);
    expect(app.device.calls.map(({ method, args }) => [method, args])).to.eql([
      ["battery.level", null],
      ["battery.watch", { every: 5 }],
      ["battery.ask", { why: "test" }],
    ]);
  });

  it("streams until it is stopped or fails", async () => {
    const app = await run(source);
    await app.tap("go");
    app.device.emit("battery.watch", 1);
    app.device.emit("battery.watch", 2);
    await app.tap("stop");
    expect(takeLogs(app)).to.eql(["level 1", "level 2"]);
    expect(app.device.calls.map((call) => call.cancelled)).to.eql([true]);
    await app.back();
    app.device.fail("battery.watch", "denied");
    await app.tap("go");
    expect(app.logs).to.eql(["stream denied"]);
  });

  it("is cancelled when its owner ends, with an AbortError that is no fault", async () => {
    const app = await run(source);
    for (const id of ["go", "ask", "forget"]) await app.tap(id);
    await app.back();
    app.device.answer("battery.ask", "too late");
    await app.advance(0);
    expect(app.logs).to.eql(["AbortError"]);
    expect(app.device.calls.map((call) => call.cancelled)).to.eql([true, true, true]);
    expect(app.takeErrors()).to.eql([]);
  });

  it("needs an owner where it says so", async () => {
    const app = await run(source);
    await app.tap("go");
    await app.tap("ownerless");
    expect(takeMessages(app)).to.eql(["TypeError: battery.ask takes its owner first: pass it a self"]);
  });
});
