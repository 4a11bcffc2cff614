import type { DeviceErrorCode } from "../../js-runtime/generated/methods.ts";
import { errorCode, outcomes } from "../../schema/protocol.ts";

/** A result, an error or one item of a stream, as the wire has it. */
export type Reply = readonly [outcome: number, value: unknown];

export function result(value: unknown): Reply {
  return [outcomes.result, value ?? null];
}

export function failure(code: DeviceErrorCode, message: string): Reply {
  return [outcomes.error, { code, message }];
}

/** An error keeps its `code` if that is one of a `DeviceError`'s. */
export function failureFrom(thrown: unknown): Reply {
  const { code, message } = Object(thrown) as { code: DeviceErrorCode; message?: unknown };
  return failure(errorCode.values.includes(code) ? code : "failed", String(message ?? thrown));
}
