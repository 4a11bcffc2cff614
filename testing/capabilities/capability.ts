import type { Env, Limits } from "../options.ts";

/** The device that an engine runs on. */
export interface FakeDevice {
  readonly dataDir: string;
  readonly limits: Limits;
  env(): Env;
  /** The virtual clock, in milliseconds. */
  now(): number;
}

export interface CallContext {
  /** Aborts when the app cancels the call, or its engine ends. */
  readonly signal: AbortSignal;
  /** Sends one item of a stream. */
  emit(item: unknown): void;
}

/**
 * Gives a result or, unless it is a query, a promise of one. A stream ends when its promise settles. It fails by
 * throwing a `DeviceError`. Its arguments have been checked against the schema.
 */
export type Handler = (args: never, context: CallContext) => unknown;

/** Makes the handlers for one engine, by names such as `kv.get`. */
export type FakeCapability = (device: FakeDevice) => Readonly<Record<string, Handler>>;
