import type { DeviceErrorCode } from "../generated/methods.ts";

/** How a capability fails. */
export class DeviceError extends Error {
  override readonly name = "DeviceError";
  readonly code: DeviceErrorCode;

  constructor(code: DeviceErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** An error from the host, as it crosses the bridge. */
export interface Failure {
  readonly code: DeviceErrorCode;
  readonly message: string;
}
