import { expectFunction, guard } from "../host/errors.ts";
import { startTimer } from "./timers.ts";

export { clearTimer as clearTimeout, clearTimer as clearInterval } from "./timers.ts";

type Callback = (...args: unknown[]) => unknown;

export function setTimeout(callback: Callback, ms?: unknown, ...args: unknown[]): number {
  expectFunction(callback, "The callback of setTimeout");
  return startTimer(() => callback(...args), ms, false);
}

export function setInterval(callback: Callback, ms?: unknown, ...args: unknown[]): number {
  expectFunction(callback, "The callback of setInterval");
  return startTimer(() => callback(...args), ms, true);
}

export function queueMicrotask(callback: () => unknown): void {
  expectFunction(callback, "The callback of queueMicrotask");
  void Promise.resolve().then(() => void guard(callback));
}
