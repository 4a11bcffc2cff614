import { expectFunction } from "../host/errors.ts";
import { now, startTimer } from "./timers.ts";

export { clearTimer as cancelAnimationFrame } from "./timers.ts";

const FRAMES_PER_MS = 60 / 1000;

/** All that ask before a frame run in the same turn, so they are drawn together. */
export function requestAnimationFrame(callback: (time: number) => unknown): number {
  expectFunction(callback, "The callback of requestAnimationFrame");
  const time = Math.floor(now());
  const due = Math.ceil((Math.floor(time * FRAMES_PER_MS) + 1) / FRAMES_PER_MS);
  return startTimer(() => callback(now()), due - now(), false);
}
