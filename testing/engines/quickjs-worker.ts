import { parentPort } from "node:worker_threads";
import type { Limits } from "../options.ts";
import { QuickJsInstance } from "./quickjs-instance.ts";

export type Request =
  | { readonly kind: "start"; readonly engine: number; readonly code: string; readonly limits: Limits }
  | { readonly kind: "step"; readonly engine: number; readonly batch: Uint8Array | null }
  | { readonly kind: "close"; readonly engine: number };

const engines = new Map<number, QuickJsInstance>();

async function answer(request: Request): Promise<unknown> {
  switch (request.kind) {
    case "start":
      return void engines.set(request.engine, await QuickJsInstance.start(request.code, request.limits));
    case "step":
      return engines.get(request.engine)?.step(request.batch);
    case "close":
      return void engines.delete(request.engine);
  }
}

parentPort?.on("message", ({ id, request }: { id: number; request: Request }) => {
  answer(request).then(
    (value) => parentPort?.postMessage({ id, value }),
    (error) => parentPort?.postMessage({ id, failure: `QuickJS has failed: ${error?.message ?? error}` }),
  );
});
