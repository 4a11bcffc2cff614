import { setFlagsFromString } from "node:v8";
import { newQuickJSWASMModule } from "quickjs-emscripten";

// Otherwise V8 would optimise the engine while it is measured, on threads whose time counts.
setFlagsFromString("--no-liftoff");
setFlagsFromString("--no-wasm-lazy-compilation");

/** Evaluates code and the promise jobs that follow, and gives its value. */
export type Engine = (code: string) => unknown;

const quickjs = await newQuickJSWASMModule();

/** A QuickJS runtime of its own, with `code` loaded. It lasts as long as the process. */
export function engineWith(code: string): Engine {
  const context = quickjs.newContext();
  const evaluate: Engine = (source) => {
    const result = context.evalCode(source);
    if (result.error) throw new Error(`In QuickJS: ${JSON.stringify(result.error.consume(context.dump))}`);
    context.runtime.executePendingJobs().dispose();
    return result.value.consume(context.dump);
  };
  evaluate(code);
  return evaluate;
}
