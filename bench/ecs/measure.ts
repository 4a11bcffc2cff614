import { timingOf } from "../samples.ts";

/** Does its work this many times. */
export type Job = (times: number) => void;

const SAMPLE_MICROSECONDS = 20_000;
const ROUNDS = 15;

export const timing = `the median of ${ROUNDS} interleaved samples of CPU time, each of about ${SAMPLE_MICROSECONDS / 1000} ms`;

function cpuTime(job: Job, times: number): number {
  const before = process.cpuUsage();
  job(times);
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** This also warms the job up. */
function timesPerSample(job: Job): number {
  let times = 1;
  while (cpuTime(job, times) < SAMPLE_MICROSECONDS / 2) times *= 2;
  return Math.ceil((times * SAMPLE_MICROSECONDS) / Math.max(cpuTime(job, times), SAMPLE_MICROSECONDS / 4));
}

/** Microseconds for one run of each job. They take turns, so that a busy machine slows them alike. */
export function measure(jobs: readonly Job[]): number[] {
  const entries = jobs.map((job) => ({ job, times: timesPerSample(job), samples: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { job, times, samples } of round % 2 ? entries.toReversed() : entries) {
      samples.push(cpuTime(job, times) / times);
    }
  }
  return entries.map(({ samples }) => timingOf(samples).median);
}
