import { receive, step } from "./app/turn.ts";
import { now } from "./globals/timers.ts";

/** Where every bundle begins. `loadApp` is not called until the host has said hello. */
export function boot(loadApp: () => unknown): void {
  Object.defineProperty(globalThis, "__dunlin", { value: { receive, step: () => step(loadApp), now } });
}
