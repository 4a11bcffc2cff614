import { guard } from "../host/errors.ts";
import { DIRTY, needsRun, stop, track, untracked, type Watcher } from "./graph.ts";
import { Lane } from "./lane.ts";

interface Effect extends Watcher {
  readonly body: () => unknown;
  /** What the last run returned. */
  cleanup: unknown;
}

export const effects: Lane<Effect> = new Lane<Effect>([], (effect) => {
  if (needsRun(effect)) run(effect);
});

function run(effect: Effect): void {
  cleanUp(effect);
  if (effect.flags === 0) return;
  effect.cleanup = track(effect, guard, effect.body);
  if (effect.flags === 0) cleanUp(effect);
}

function cleanUp(effect: Effect): void {
  const { cleanup } = effect;
  effect.cleanup = undefined;
  if (typeof cleanup === "function") untracked(() => guard(cleanup as () => unknown));
}

/** Runs `body` now, and again before the next render whenever what it read has changed. Gives a stop function. */
export function startEffect(body: () => unknown): () => void {
  const effect: Effect = { flags: DIRTY, queue: effects.waiting, body, cleanup: undefined };
  run(effect);
  return () => {
    stop(effect);
    cleanUp(effect);
  };
}
