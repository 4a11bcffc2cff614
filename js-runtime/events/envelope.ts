import { isPlainObject } from "../wire/values.ts";
import { type Address, matchesAddress, validateId } from "./address.ts";

/** One input on its way to app code. */
export interface Envelope<Payload = unknown> {
  readonly address: Address;
  /** The handler prop's name without `on`: `tap`, `change`, `longPress`. */
  readonly event: string;
  readonly payload: Payload;
}

/** It may be async. What it throws or rejects with is reported. */
export type Handler<Payload = unknown> = (payload: Payload, envelope: Envelope<Payload>) => void;

/** Picks envelopes by their event and by any fields of their address. */
export type EventFields = Partial<Address> & { readonly event?: string };

export function matchesEnvelope(envelope: Envelope, { event, ...fields }: EventFields): boolean {
  return (event === undefined || event === envelope.event) && matchesAddress(envelope.address, fields);
}

export function isEnvelope(value: unknown): value is Envelope {
  if (!isPlainObject(value) || typeof value.event !== "string" || !("payload" in value)) return false;
  const { address } = value;
  return (
    isPlainObject(address) &&
    typeof address.screen === "string" &&
    typeof address.widget === "string" &&
    validateId(address.id).ok
  );
}
