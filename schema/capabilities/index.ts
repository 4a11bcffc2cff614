import type { Capability } from "../model.ts";
import { kv, state, storage } from "./files.ts";

export const capabilities: readonly Capability[] = [storage, kv, state];
