import { expect } from "chai";
import { describe, it } from "mocha";
import { host, run, takeLogs, takeMessages, toMain } from "./source.ts";

/** Each of these would end the process, or hold it for good, if the JVM's binding to QuickJS were to copy it. */
const hazards = `{
  "an array in itself": () => { const all = []; all.push(all, all); return all; },
  "a map in itself": () => { const map = new Map(); return map.set(1, map); },
  "a set that holds its holder": () => { const holder = { set: new Set() }; holder.set.add([holder]); return holder; },
  "a cycle under a symbol": () => { const a = {}, key = Symbol(); a[key] = { [key]: a }; return a; },
  // The other hosts have no shield, and would take minutes to print these.
  ...(${host === "compose"} && {
    "deep arrays": () => { let all = []; for (let n = 0; n < 60000; n++) all = [all]; return all; },
    "a vast array": () => new Array(2 ** 31 - 1),
  }),
  "a stack of symbols": () => Object.assign(new Error("odd"), { stack: [Symbol()] }),
  "an endless proxy": () => { const all = new Proxy([0], { get: (_, key) => key === "0" ? all : [0][key] }); return all; },
  "a revoked proxy": () => { const { proxy, revoke } = Proxy.revocable([], {}); revoke(); return proxy; },
  "a getter that throws a bad stack": () => ({ get message() { throw { name: "odd", stack: [Symbol()] }; } }),
}`;

const ways = `{
  "Promise.reject": (reason) => Promise.reject(reason),
  reject: (reason) => new Promise((_, reject) => reject(reason)),
  then: (reason) => Promise.resolve().then(() => { throw reason; }),
  async: async (reason) => { await null; throw reason; },
  "a package": (reason) => fromPackage(reason),
}`;

const files = { "lib.js": "export async function fromPackage(r){throw r,r}" };

function appFor(release: boolean) {
  return run(
    `import { fromPackage } from "./lib.js";
    const hazards = ${hazards}, ways = ${ways};
    const Main = screen("main", (self) => {
      self.onEvent({}, ([hazard, way, handled]) => {
        if (hazard === null) return console.log(JSON.stringify([Object.keys(hazards), Object.keys(ways)]));
        const reason = hazards[hazard]?.() ?? { code: 7, list: [new Map([[1, 2]])] };
        if (way === "throw") throw reason;
        const promise = ways[way](reason);
        if (handled) promise.catch((caught) => console.log(caught === reason ? "same" : caught.cause === reason && "cause"));
      });
      return () => null;
    });`,
    { release, limits: { turnMs: 50_000 } },
    files,
  );
}

describe("A reason that is no ordinary error", () => {
  for (const release of [false, true]) {
    it(`gives one report, or none if it is handled, however it is raised (release: ${release})`, async () => {
      const app = await appFor(release);
      const raise = (...how: unknown[]) => app.send(toMain, "raise", how);
      await raise(null);
      const [hazardNames, wayNames] = JSON.parse(takeLogs(app).join());
      for (const hazard of [...hazardNames, "plain data"]) {
        for (const way of [...wayNames, "throw"]) {
          await raise(hazard, way, false);
          expect(takeMessages(app), `${hazard} by ${way}`).to.have.length(1);
          if (way === "throw") continue;
          await raise(hazard, way, true);
          expect(takeMessages(app), `${hazard} by ${way}, handled`).to.eql([]);
          expect(takeLogs(app).join()).to.be.oneOf(hazard === "plain data" ? ["same"] : ["same", "cause"]);
        }
      }
    }).timeout(300_000);
  }
});
