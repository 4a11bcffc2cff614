import { change } from "../model/changes.ts";
import { checkEntities, checks } from "../model/checks.ts";
import { Trial } from "../model/trial.ts";
import type { Cases } from "./kit.ts";

const SEEDS = 8;
const STEPS = 250;

async function runTrials(indexed: boolean) {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const trial = new Trial(seed, indexed);
    await trial.world.boot();
    for (let step = 1; step <= STEPS; step++) {
      try {
        change(trial);
        if (trial.below(50) === 0) {
          await trial.restart();
          checkEntities(trial);
        }
        trial.pick(checks)(trial);
      } catch (error) {
        throw new Error(`Seed ${seed}, step ${step}: ${(error as Error).message}`, { cause: error });
      }
    }
  }
}

export const model: Cases = {
  "agree with a naive model, across restarts and under loops, with no index": () => runTrials(false),
  "agree with a naive model, across restarts and under loops, with indexes": () => runTrials(true),
};
