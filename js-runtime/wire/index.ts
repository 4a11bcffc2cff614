export { type DecodeOptions, decode } from "./decode.ts";
export { encode } from "./encode.ts";
export { WireError } from "./wire-error.ts";
