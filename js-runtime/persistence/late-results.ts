import type { Lifetime, Stop } from "../events/lifetime.ts";
import { guard } from "../host/errors.ts";
import { log } from "../host/outbox.ts";

const listeners = new Set<{ owner: Lifetime; source: string; handler: (result: never) => void }>();

export function onLateResult(owner: Lifetime, source: string, handler: (result: never) => void): Stop {
  const listener = { owner, source, handler };
  return owner.own(() => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  });
}

/** Gives a result, once, to the first of `candidates` that listens for it, itself or through one of its components. */
export function deliverLateResult(candidates: readonly Lifetime[], source: string, result: unknown): void {
  for (const candidate of candidates) {
    for (const listener of listeners) {
      if (listener.owner.top !== candidate || listener.source !== source) continue;
      guard(listener.handler, result as never);
      return;
    }
  }
  DEV: if (result !== undefined) {
    log(
      "warn",
      `A result from "${source}" came after a restore, which no promise outlives. Take it with self.onLateResult.`,
    );
  }
}
