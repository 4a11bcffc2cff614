import { expect } from "chai";
import { describe, it } from "mocha";
import { takeTurns } from "../../testing/internals.ts";
import { runScript, takeLogs, takeMessages } from "./source.ts";

describe("timers", () => {
  it("fire in order of time, then of creation, with promise jobs between them", async () => {
    const app = await runScript(`
      setTimeout((a, b) => console.log(a + b), 20, "c", "!");
      setTimeout(() => { console.log("a"); queueMicrotask(() => console.log("job")); }, 10);
      setTimeout(() => console.log("b"), 10);
      clearTimeout(setTimeout(() => console.log("never"), 5));
      setTimeout(() => console.log("zero"));
      queueMicrotask(() => console.log("first"))`);
    expect(takeLogs(app)).to.eql(["first", "zero"]);
    await app.advance(19);
    expect(takeLogs(app)).to.eql(["a", "job", "b"]);
    await app.advance(1);
    expect(app.logs).to.eql(["c!"]);
  });

  it("repeat after a throw, until cleared, and then ask for no more wake-ups", async () => {
    const app = await runScript(`
      let n = 0;
      const id = setInterval(() => { if (++n === 3) clearInterval(id); throw new Error("tick " + n); }, 100)`);
    await app.advance(1000);
    expect(takeMessages(app)).to.eql(["tick 1", "tick 2", "tick 3"]);
    takeTurns(app);
    await app.advance(100_000);
    expect(takeTurns(app)).to.eql([]);
  });

  it("let the clock move during an endless chain", async () => {
    const app = await runScript(`
      (async () => { for (let n = 0; ; n++) { await new Promise((resolve) => setTimeout(resolve, 0)); console.log(n); } })()`);
    await app.advance(3);
    expect(app.logs).to.eql(["0", "1", "2", "3"]);
  });
});

describe("console", () => {
  it("writes values as a person would read them", async () => {
    const app = await runScript(`
      const loop = { name: "loop" };
      loop.self = loop;
      console.log("text", 1, [null, undefined, "s"], { a: { b: 2n } }, new Map([[1, new Set([2])]]), loop);
      console.warn("%s has %d%% and %o", "it", 5.5, { x: 1 }, "more");
      console.group("outer"); console.info(new (class Point { x = 1 })()); console.groupEnd();
      console.assert(true, "no"); console.assert(false, "yes"); console.count(); console.count()`);
    expect(app.logs).to.eql([
      'text 1 [null, undefined, "s"] { a: { b: 2n } } Map { 1 => Set [2] } { name: "loop", self: [Circular] }',
      "it has 5% and { x: 1 } more",
      "outer",
      "  Point { x: 1 }",
      "Assertion failed: yes",
      "default: 1",
      "default: 2",
    ]);
  });
});

describe("AbortController", () => {
  it("aborts once, with a reason, and so do the signals made from it", async () => {
    const app = await runScript(`
      const controller = new AbortController();
      const any = AbortSignal.any([controller.signal, AbortSignal.timeout(50)]);
      const timeout = AbortSignal.timeout(10);
      const removed = () => console.log("removed");
      any.addEventListener("abort", removed);
      any.removeEventListener("abort", removed);
      any.addEventListener("abort", (event) => console.log(event.type, event.target === any, any.reason));
      timeout.onabort = () => { console.log(timeout.reason.name); controller.abort("why"); controller.abort("again"); };
      try { AbortSignal.abort().throwIfAborted(); } catch (error) { console.log(error.name); }`);
    await app.advance(100);
    expect(app.logs).to.eql(["AbortError", "TimeoutError", "abort true why"]);
  });
});
