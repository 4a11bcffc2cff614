import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { ownModule } from "../../bundler/package-root.ts";
import type { Bundle } from "../bundles.ts";
import type { Limits } from "../options.ts";
import { Replies } from "../replies.ts";
import type { Engine, Step } from "./engine.ts";
import type { Request } from "./quickjs-worker.ts";

// QuickJS watches only its own stack, in WebAssembly's memory. The same calls take up to 15 times as much of the
// thread's stack, and running out of that would wreck the engine. Only a worker's stack can be made so large.
const threadStackMiB = 128;

type Send = (request: Request) => Promise<unknown>;

let thread: Promise<Send> | undefined;
let lastEngine = 0;

/** Runs a bundle in QuickJS compiled to WebAssembly. All engines share one worker, which never keeps Node alive. */
export async function startQuickJsEngine(bundle: Bundle, limits: Limits): Promise<Engine> {
  thread ??= startThread();
  const send = await thread;
  const engine = ++lastEngine;
  await send({ kind: "start", engine, code: bundle.code, limits });
  return {
    step: (batch) => send({ kind: "step", engine, batch }) as Promise<Step>,
    close: async () => void (await send({ kind: "close", engine })),
  };
}

async function startThread(): Promise<Send> {
  const worker = new Worker(await workerScript(), {
    eval: true,
    execArgv: [],
    resourceLimits: { stackSizeMb: threadStackMiB },
  });
  const replies = new Replies((waiting) => (waiting ? worker.ref() : worker.unref()));
  worker.on("message", ({ id, value, failure }) => replies.settle(id, value, failure));
  worker.on("error", (cause) => {
    thread = undefined;
    replies.end(new Error(`The thread that runs QuickJS has failed: ${cause.message}`, { cause }));
  });
  return (request) => replies.expect((id) => worker.postMessage({ id, request }));
}

/** A worker does not inherit the loader that reads TypeScript, so it is given one plain script. */
async function workerScript(): Promise<string> {
  const file = ownModule("testing/engines/quickjs-worker");
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "cjs",
    write: false,
  });
  return `(require => {${outputFiles[0]?.text}})(require("node:module").createRequire(${JSON.stringify(file)}))`;
}
