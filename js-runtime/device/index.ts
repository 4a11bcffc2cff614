export type { DeviceErrorCode, FileInfo } from "../generated/methods.ts";
export { supports } from "../host/capabilities.ts";
export { defineCapability, type MethodKind, type StreamOptions } from "./define.ts";
export { DeviceError } from "./device-error.ts";
export { type KeyValueStore, kv } from "./kv.ts";
export { type PathOrLocation, type Storage, type StorageLocation, storage } from "./storage.ts";
