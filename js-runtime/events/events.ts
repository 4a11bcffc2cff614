import { expectFunction } from "../host/errors.ts";
import { isPlainObject } from "../wire/values.ts";
import type { Address } from "./address.ts";
import { deliverToTarget, tracers } from "./doorway.ts";
import { type Envelope, type EventFields, isEnvelope, matchesEnvelope } from "./envelope.ts";
import { lifetimes, type OwnerRef, type Stop } from "./lifetime.ts";
import { registrations, type Target } from "./targets.ts";

export interface Events {
  /** Delivers to a target, as seen from the owner `from`. An unresolved target is logged and dropped. */
  emit(address: Address, event: string, payload: unknown, target?: Target, from?: OwnerRef): void;
  /** Delivers to an owner that is already known. */
  dispatch(owner: OwnerRef, address: Address, event: string, payload?: unknown): void;
  isEnvelope(value: unknown): value is Envelope;
  /** Makes `{ name }` a target for as long as its owner lasts. Of two owners with one name, the newer answers. */
  register(name: string, owner: OwnerRef): Stop;
  /** Gives `handler` a copy of every delivery that matches `fields`, real taps included. */
  trace(handler: (envelope: Envelope) => void, fields?: EventFields): Stop;
}

/** Copies arrays and plain objects, so that a tracer cannot change what the app receives. */
function copy(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const result = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, result);
  for (const key of Object.keys(result)) result[key] = copy(result[key], copies);
  return result;
}

export const events: Events = {
  emit(address, event, payload, target = "parent", from = undefined) {
    const sender = from && lifetimes.get(from);
    deliverToTarget(target, sender, sender?.parent, { address, event, payload });
  },
  dispatch(owner, address, event, payload = null) {
    deliverToTarget(owner, undefined, undefined, { address, event, payload });
  },
  isEnvelope,
  register(name, self) {
    const owner = lifetimes.get(self);
    if (owner === undefined) throw new TypeError(`events.register("${name}") needs an owner: pass it a self`);
    const registration = { name, owner };
    return owner.own(() => {
      registrations.add(registration);
      return () => void registrations.delete(registration);
    });
  },
  trace(handler, fields = {}) {
    DEV: expectFunction(handler, "The handler of events.trace");
    const tracer = (envelope: Envelope): void =>
      matchesEnvelope(envelope, fields) ? handler(copy(envelope, new Map()) as Envelope) : undefined;
    tracers.add(tracer);
    return () => void tracers.delete(tracer);
  },
};
