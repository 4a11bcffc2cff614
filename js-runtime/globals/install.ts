import { AbortController, AbortSignal } from "./abort.ts";
import { console } from "./console.ts";
import { Event, EventTarget } from "./event-target.ts";
import { clearTimer, queueMicrotask, setInterval, setTimeout } from "./timers.ts";

/** Adds the globals that the runtime itself relies on, and so every bundle has. */
export function installGlobals(): void {
  Object.assign(globalThis, {
    console,
    setTimeout,
    setInterval,
    clearTimeout: clearTimer,
    clearInterval: clearTimer,
    queueMicrotask,
    Event,
    EventTarget,
    AbortController,
    AbortSignal,
  });
}
