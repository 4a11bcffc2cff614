import type { Row } from "./suite.ts";

export interface Timing {
  readonly median: number;
  /** Half the distance between the quartiles, as a share of the median. */
  readonly spread: number;
}

export function timingOf(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round((sorted.length - 1) * share)] as number;
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** What each trial gave in each round. They take turns, and the first `warmUps` rounds are not counted. */
export async function takeTurns<T>(
  trials: readonly ((round: number) => Promise<T>)[],
  rounds: number,
  warmUps: number,
): Promise<T[][]> {
  const entries = trials.map((trial) => ({ trial, samples: [] as T[] }));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const { trial, samples } of round % 2 ? entries.toReversed() : entries) samples.push(await trial(round));
  }
  return entries.map(({ samples }) => samples.slice(warmUps));
}

/** Each trial does its work once and gives the time it took. They take turns, after one round that is not counted. */
export async function interleave(trials: readonly (() => Promise<number>)[], rounds: number): Promise<Timing[]> {
  return (await takeTurns(trials, rounds, 1)).map(timingOf);
}

/** A table's row of medians, with their spreads. */
export function rowOf(name: string, timings: readonly Timing[], ...more: number[]): Row {
  return {
    name,
    values: [...timings.map(({ median }) => median), ...more],
    spreads: timings.map(({ spread }) => spread),
  };
}
