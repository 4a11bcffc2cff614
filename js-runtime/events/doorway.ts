// Every envelope passes through this file on its way to app code, so that a trace sees them all.

import { OUTPUT_EVENT } from "../generated/protocol.ts";
import { guard } from "../host/errors.ts";
import { log, send } from "../host/outbox.ts";
import { quote } from "../host/quote.ts";
import { formatAddress } from "./address.ts";
import { type Envelope, type Handler, isEnvelope, matchesEnvelope } from "./envelope.ts";
import type { Lifetime } from "./lifetime.ts";
import { resolveTarget, type Target, targets } from "./targets.ts";

export const tracers: Set<(envelope: Envelope) => void> = /* @__PURE__ */ new Set();

function trace(envelope: Envelope): void {
  if (tracers.size > 0) for (const tracer of [...tracers]) guard(tracer, envelope);
}

export function drop(envelope: Envelope, why: string): void {
  const what = isEnvelope(envelope) && Array.isArray(envelope.address.componentPath);
  log("warn", `Dropped "${envelope.event}" from ${what ? formatAddress(envelope.address) : "no address"}: ${why}.`);
}

export function deliverToOwner(owner: Lifetime, envelope: Envelope): void {
  trace(envelope);
  for (const listener of [...owner.listeners]) {
    if (owner.listeners.has(listener) && matchesEnvelope(envelope, listener.fields)) {
      guard(listener.handler, envelope.payload, envelope);
    }
  }
}

/** `from` and `around` are as `resolveTarget` takes them. */
export function deliverToTarget(
  target: Target,
  from: Lifetime | undefined,
  around: Lifetime | undefined,
  envelope: Envelope,
): void {
  if (target === "host") {
    trace(envelope);
    send([OUTPUT_EVENT, envelope.event, envelope.payload]);
    return;
  }
  const owner = resolveTarget(target, from, around);
  if (owner !== undefined && !owner.ended) deliverToOwner(owner, envelope);
  else drop(envelope, `its target, ${quote(target)}, is unresolved or has ended`);
}

/** Delivers to the value of a handler prop, on a widget inside `owner`. */
export function deliverToHandler(handler: Handler, owner: Lifetime, envelope: Envelope): void {
  const target = targets.get(handler);
  if (target !== undefined) {
    deliverToTarget(target, owner, owner, envelope);
  } else {
    trace(envelope);
    guard(handler, envelope.payload, envelope);
  }
}
