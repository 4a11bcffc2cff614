import { OUTCOME_ERROR } from "../generated/protocol.ts";
import { decode } from "../wire/decode.ts";
import { encode } from "../wire/encode.ts";
import { DeviceError, type Failure } from "./device-error.ts";
import type { Method } from "./method.ts";

declare const __dunlinQuery: (bytes: Uint8Array) => Uint8Array;

/** Asks the host something that it answers at once. Throws a `DeviceError` if it cannot. */
export function query<Args, Result>(method: Method<Args, Result>, args: Args): Result {
  const [outcome, value] = decode(__dunlinQuery(encode([method.id, args])), { framing: 1 }) as [number, unknown];
  if (outcome !== OUTCOME_ERROR) return value as Result;
  throw new DeviceError((value as Failure).code, `${method.name}: ${(value as Failure).message}`);
}
