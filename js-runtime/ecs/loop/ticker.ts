import { startEffect } from "../../reactive/effect.ts";
import { env } from "../../reactive/env.ts";
import { untracked } from "../../reactive/graph.ts";
import { loopTime, repeat } from "../surroundings.ts";

const SAVE_EVERY_MS = 15_000;
/** After a stall, a frame's delta is at most this many frames' worth. The rest of the time is lost. */
const LONGEST_FRAME = 5;

/** Steps and saves while the app is not in the background, and saves on the way there. Gives a stop function. */
export function startTicker(frameMs: number, step: (delta: number) => void, save: () => void): () => void {
  let stops: (() => void)[] = [];
  const pause = (): void => {
    for (const stop of stops) stop();
    stops = [];
  };
  const stopWatching = startEffect(() => {
    if (env.appState === "background") {
      pause();
      untracked(save);
    } else if (stops.length === 0) {
      let last = loopTime();
      const tick = (): void => {
        const before = last;
        last = loopTime();
        step(Math.min(last - before, frameMs * LONGEST_FRAME));
      };
      stops = [repeat(frameMs, tick), repeat(SAVE_EVERY_MS, save)];
    }
  });
  return () => {
    stopWatching();
    pause();
  };
}
