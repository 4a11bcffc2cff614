import { kvDelete, kvGet, kvKeys, kvSet } from "../generated/methods.ts";
import { call } from "./calls.ts";

/** Values by key, kept across restarts. Calls take effect in the order in which they were made. */
export interface KeyValueStore {
  /** Gives null if there is no such key. A value that cannot be read is a `DeviceError`, never null. */
  get<Value = unknown>(key: string): Promise<Value | null>;
  /** Takes anything that can cross the bridge. Once it resolves, the value survives a crash. */
  set(key: string, value: unknown): Promise<void>;
  delete(key: string): Promise<void>;
  keys(): Promise<string[]>;
}

export const kv: KeyValueStore = {
  get: (key) => call(kvGet, { key }) as Promise<never>,
  // In a list, an undefined value is refused. In the arguments it would be left out.
  set: async (key, value) => void (await call(kvSet, { key, value: value === undefined ? [value] : value })),
  delete: async (key) => void (await call(kvDelete, { key })),
  keys: () => call(kvKeys, null) as Promise<string[]>,
};
