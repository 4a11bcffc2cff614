import { limitMessage } from "../wire/limits.ts";
import { sendError } from "./outbox.ts";
import { quote } from "./quote.ts";

/** One error can surface in several places, as when two renders read a `computed` that threw. */
const reported = new Set<unknown>();

/** Starts afresh for a new input: the same error object thrown by a later tap is a new fault. */
export function forgetReported(): void {
  reported.clear();
}

export function messageOf(error: unknown): string {
  // QuickJS throws null when it has no memory left to make an error of.
  if (
    error === null ||
    (error instanceof Error && error.name === "InternalError" && error.message === "out of memory")
  ) {
    return limitMessage("The app is out of memory: its heap", "heapBytes");
  }
  if (error instanceof Error) return error.name === "Error" ? error.message : `${error.name}: ${error.message}`;
  return typeof error === "string" ? error : `The app threw ${quote(error)}`;
}

export function abortError(): Error {
  return Object.assign(new Error("This operation was aborted"), { name: "AbortError" });
}

/** Tells the host of a fault in app code. An `AbortError` is none: it is how work ends with its owner. */
export function report(error: unknown): void {
  if (error instanceof Error) {
    if (error.name === "AbortError" || reported.has(error)) return;
    // In a promise job, QuickJS turns the time limit's interrupt into a rejection. The host has reported it.
    if (error.name === "InternalError" && error.message === "interrupted") return;
    reported.add(error);
  }
  sendError(messageOf(error), error instanceof Error ? String(error.stack ?? "") : "");
}

/** Calls app code, and reports what it throws or rejects with. Gives its result, or undefined if it threw. */
export function guard<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: Args
): Result | undefined {
  try {
    const result = fn(...args);
    if (result instanceof Promise) result.catch(report);
    return result;
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** Fails where a callback is given, so that the error has the caller's line and not that of a later call. */
export function expectFunction(value: unknown, what: string): void {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function, but it is ${quote(value)}`);
}
