import { defaultLimits } from "../generated/protocol.ts";

export type Limits = Record<keyof typeof defaultLimits, number>;

/** The limits in force. The host's `hello` overwrites them. */
export const limits: Limits = { ...defaultLimits };

export function limitMessage(what: string, limit: keyof Limits): string {
  return `${what} passes the limit ${limit} (${limits[limit]})`;
}
