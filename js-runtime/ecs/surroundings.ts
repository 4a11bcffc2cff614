// All that differs between an app and plain Node.

import { clearTimer, now, startTimer } from "../globals/timers.ts";
import { messageOf, report } from "../host/errors.ts";
import { log } from "../host/outbox.ts";
import { platform } from "../reactive/env.ts";

const outside = globalThis as unknown as {
  readonly console: { log(text: string): void; error(error: unknown): void };
  readonly performance?: { now(): number };
  setInterval(callback: () => void, ms: number): unknown;
  clearInterval(id: unknown): void;
};

export function inApp(): boolean {
  return platform() !== undefined;
}

export function logLine(text: string): void {
  if (inApp()) log("debug", text);
  else outside.console.log(text);
}

/** Says what failed, and keeps the place where it did. */
export function failure(what: string, cause: unknown): Error {
  const error = new Error(`${what}: ${messageOf(cause)}`, { cause });
  if (inApp() && cause instanceof Error) error.stack = cause.stack ?? "";
  return error;
}

export function reportError(error: Error): void {
  if (inApp()) report(error);
  else outside.console.error(error);
}

/** Milliseconds for timing code. Unlike `loopTime`, it moves during a turn. */
export function stopwatch(): number {
  return outside.performance?.now() ?? Date.now();
}

/** Milliseconds on the clock that timers follow. */
export function loopTime(): number {
  return inApp() ? now() : stopwatch();
}

export function repeat(ms: number, callback: () => void): () => void {
  if (inApp()) {
    const id = startTimer(callback, ms, true);
    return () => clearTimer(id);
  }
  const id = outside.setInterval(callback, ms);
  return () => outside.clearInterval(id);
}
