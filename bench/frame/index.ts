import { rowOf, type Timing, takeTurns, timingOf } from "../samples.ts";
import type { Findings, Options } from "../suite.ts";
import { type Cost, checkAlike, type Fling, type Phones, withPhones } from "./phones.ts";
import { FLING_FRAMES, FLING_SPEED, fling, type Scenario, scenarios, tap } from "./scenarios.ts";

interface Result {
  readonly name: string;
  readonly dunlin: readonly Cost[];
  readonly compose: readonly Cost[];
}

async function measure(phones: Phones, scenario: Scenario, share: number): Promise<Result> {
  const { name, opens, warmUps, rounds, trial } = scenario;
  if (opens) for (const phone of phones) await phone.go(...opens);
  const trials = phones.map((phone) => (round: number) => trial(phone, round));
  const [dunlin = [], compose = []] = await takeTurns(trials, Math.ceil(rounds * share), Math.ceil(warmUps * share));
  await checkAlike(phones);
  if (opens) for (const phone of phones) await phone.go("Back", "Home");
  return { name, dunlin, compose };
}

const timing = (costs: readonly Cost[], part: keyof Cost): Timing => timingOf(costs.map((cost) => cost[part]));

function ratio({ dunlin, compose }: Result, part: keyof Cost): number {
  return timing(dunlin, part).median / timing(compose, part).median;
}

function total(flings: readonly Cost[], count: "withPlaceholder" | "late"): number {
  return (flings as readonly Fling[]).reduce((sum, each) => sum + each[count], 0);
}

function findingsOf(results: readonly Result[], floor: Result): Findings {
  const { dunlin, compose } = results[scenarios.indexOf(fling)] as Result;
  const sides = [dunlin, compose];
  return {
    method:
      "The shell's offscreen scene and native QuickJS, beside hand-written Compose in the same JVM, with C1 alone.\n" +
      "Each figure is the median of interleaved samples. Frames are recorded, and not rasterised.",
    tables: [
      {
        title: "µs by the clock",
        columns: ["Dunlin", "Compose", "Ratio"],
        rows: [...results, floor].map((each) =>
          rowOf(each.name, [timing(each.dunlin, "elapsed"), timing(each.compose, "elapsed")], ratio(each, "elapsed")),
        ),
      },
      {
        title: "µs of CPU time",
        columns: ["Dunlin's engine", "Dunlin's UI thread", "Compose", "UI thread / Compose"],
        rows: results.map((each) => {
          const timings = [timing(each.dunlin, "engine"), timing(each.dunlin, "ui"), timing(each.compose, "ui")];
          return rowOf(each.name, timings, ratio(each, "ui"));
        }),
      },
      {
        title: `Frames at ${FLING_SPEED.toLocaleString("en")} dp/s and 60 Hz`,
        columns: ["Dunlin", "Compose"],
        rows: [
          { name: "In all", values: sides.map(({ length }) => length * FLING_FRAMES) },
          { name: "With a placeholder", values: sides.map((flings) => total(flings, "withPlaceholder")) },
          { name: "Late", values: sides.map((flings) => total(flings, "late")) },
        ],
      },
    ],
    targets: [
      ...results.map((each) => ({ name: `${each.name}, over Compose`, value: ratio(each, "elapsed"), atMost: 1.5 })),
      { name: "Frames with a placeholder", value: total(dunlin, "withPlaceholder"), atMost: 0 },
    ],
  };
}

export async function run({ quick }: Options): Promise<Findings> {
  const share = quick ? 0.25 : 1;
  const results: Result[] = [];
  await withPhones("Dunlin", async (phones) => {
    for (const scenario of scenarios) results.push(await measure(phones, scenario, share));
  });
  const floor = { ...tap, name: "The floor of a tap: Compose and an empty turn" };
  return findingsOf(results, await withPhones("Floor", (phones) => measure(phones, floor, share)));
}
