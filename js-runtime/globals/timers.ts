// The runtime keeps the timers and asks the host for one wake-up, so an idle app costs the host nothing.

import { OUTPUT_WAKE } from "../generated/protocol.ts";
import { guard } from "../host/errors.ts";

interface Timer {
  readonly id: number;
  readonly callback: () => unknown;
  readonly interval: number | undefined;
  due: number;
  /** The batch during which it was queued. It waits for a later one, so the commit goes out first. */
  batch: number;
}

const live = new Map<unknown, Timer>();
/** The next one due is last. */
const queue: Timer[] = [];
let lastId = 0;
let time = 0;
let batch = 0;
let wakeAt: number | null = null;
/** A timer that a timer starts waits at least 1 ms, so that a chain of them lets the clock move. */
let leastDelay = 0;

export function now(): number {
  return time;
}

export function startBatch(batchTime: number): void {
  time = Math.max(time, batchTime);
  batch++;
  if (wakeAt !== null && wakeAt <= time) wakeAt = null;
}

function enqueue(timer: Timer): void {
  let low = 0;
  for (let high = queue.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((queue[middle] as Timer).due > timer.due) low = middle + 1;
    else high = middle;
  }
  timer.batch = batch;
  queue.splice(low, 0, timer);
}

export function startTimer(callback: () => unknown, ms: unknown, repeats: boolean): number {
  const asked = Number(ms);
  const delay = Math.max(repeats ? 1 : leastDelay, asked > 0 ? Math.min(asked, Number.MAX_SAFE_INTEGER) : 0);
  const timer = { id: ++lastId, callback, interval: repeats ? delay : undefined, due: time + delay, batch };
  live.set(timer.id, timer);
  enqueue(timer);
  return timer.id;
}

export function clearTimer(id: unknown): void {
  const timer = live.get(id);
  if (timer === undefined) return;
  live.delete(id);
  const index = queue.lastIndexOf(timer);
  if (index >= 0) queue.splice(index, 1);
}

/** Runs one timer that is due, and says whether there was one. */
export function runTimer(): boolean {
  const timer = queue.at(-1);
  if (timer === undefined || timer.due > time || timer.batch === batch) {
    leastDelay = 0;
    return false;
  }
  leastDelay = 1;
  queue.pop();
  if (timer.interval === undefined) live.delete(timer.id);
  guard(timer.callback);
  if (timer.interval !== undefined && live.has(timer.id)) {
    // An interval keeps its beat, but skips the beats that it missed while the app was suspended.
    timer.due = timer.due + timer.interval > time ? timer.due + timer.interval : time + timer.interval;
    enqueue(timer);
  }
  return true;
}

/** The `wake` output, if the host does not know the time already. `atOnce` asks for another turn, timer or not. */
export function wakeRequest(atOnce: boolean): unknown[][] {
  const before = wakeAt;
  wakeAt = atOnce ? time : (queue.at(-1)?.due ?? null);
  return wakeAt === before ? [] : [[OUTPUT_WAKE, wakeAt]];
}
