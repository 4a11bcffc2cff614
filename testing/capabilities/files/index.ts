import type { FakeCapability } from "../capability.ts";
import { Records } from "./records.ts";
import { storage } from "./storage.ts";
import { Volume } from "./volume.ts";

interface Entry {
  readonly key: string;
  readonly value: unknown;
}

/** `storage`, `kv` and `state`. Nothing in them waits, which is what keeps their calls in order. */
export const files: FakeCapability = ({ dataDir, limits }) => {
  const volume = new Volume(dataDir);
  const kv = new Records(volume, "kv");
  const state = new Records(volume, "state");
  return {
    ...storage(volume, limits),
    "kv.get": ({ key }: Entry) => kv.read(key),
    "kv.set": ({ key, value }: Entry) => kv.write(key, value),
    "kv.delete": ({ key }: Entry) => kv.delete(key),
    "kv.keys": () => kv.keys(),
    "state.load": ({ key }: Entry) => state.read(key),
    "state.save": ({ key, value }: Entry) => state.write(key, value),
  };
};
