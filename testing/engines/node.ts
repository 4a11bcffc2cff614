import { url as inspectorUrl } from "node:inspector";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import type { Bundle } from "../bundles.ts";
import type { Limits } from "../options.ts";
import { deviceGlobals } from "./device-globals.ts";
import { type Engine, type Fault, faultFrom, isAbort, type Query, type Step } from "./engine.ts";
import { divertRejections } from "./node-rejections.ts";

interface Bridge {
  receive(bytes: Uint8Array): void;
  step(): Uint8Array | null;
  /** Ours: keeps a turn's output safe from a promise job that then runs out of time. */
  output?: Uint8Array | null;
}

type Realm = typeof globalThis & { __dunlin: Bridge };

const stepScript = new vm.Script("__dunlin.output = __dunlin.step()", { filename: "dunlin:step" });
const scripts = new WeakMap<Bundle, vm.Script>();

/** Runs a bundle in a V8 context of this thread, where a debugger reaches it. V8 cannot limit one context's heap. */
export async function startNodeEngine(bundle: Bundle, limits: Limits, query: Query): Promise<Engine> {
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, {
    name: "Dunlin app",
    microtaskMode: "afterEvaluate",
  });
  const realm = context as Realm;
  for (const name of Object.getOwnPropertyNames(realm)) {
    if (!deviceGlobals.has(name)) Reflect.deleteProperty(realm, name);
  }
  realm.Error.stackTraceLimit = 50;
  const Bytes = realm.Uint8Array;
  const faults: Fault[] = [];
  divertRejections(realm.Promise.prototype, (reason) => {
    if (!isAbort(reason)) faults.push(faultFrom("rejection", reason));
  });
  Object.assign(realm, { __dunlinQuery: (bytes: Uint8Array) => new Bytes(query(new Uint8Array(bytes))) });
  scriptOf(bundle).runInContext(context);
  const bridge = realm.__dunlin;

  return {
    async step(batch: Uint8Array | null): Promise<Step> {
      bridge.output = null;
      try {
        if (batch) bridge.receive(new Bytes(batch));
        // Time spent at a breakpoint must not count.
        const timeout = inspectorUrl() === undefined ? limits.turnMs : undefined;
        stepScript.runInContext(context, { timeout, displayErrors: false });
      } catch (thrown) {
        const timedOut = Object(thrown).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
        faults.push(timedOut ? { kind: "time", message: "", stack: "" } : faultFrom("thrown", thrown));
      }
      // Node announces unhandled rejections between tasks.
      await setImmediate();
      return { output: bridge.output ? new Uint8Array(bridge.output) : null, faults: faults.splice(0) };
    },
    // The context has no timers or handles of its own, so it ends when it is collected.
    async close(): Promise<void> {},
  };
}

function scriptOf(bundle: Bundle): vm.Script {
  let script = scripts.get(bundle);
  if (!script) {
    // With a root, a debugger can match the map's sources to the files in which breakpoints were set.
    const rooted = { ...JSON.parse(bundle.map), sourceRoot: `${pathToFileURL(bundle.root).href}/` };
    const map = `data:application/json;base64,${Buffer.from(JSON.stringify(rooted)).toString("base64")}`;
    script = new vm.Script(`${bundle.code}\n//# sourceMappingURL=${map}`, { filename: "app.js" });
    scripts.set(bundle, script);
  }
  return script;
}
