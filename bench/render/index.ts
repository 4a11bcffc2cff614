import { geometricMean, interleave, rowOf } from "../samples.ts";
import { buildApp, type Framework } from "../shell/builds.ts";
import { type Program, withEngines } from "../shell/engines.ts";
import { expectSameTree, RunningApp } from "../shell/running-app.ts";
import type { Findings, Options, Row } from "../suite.ts";
import { versionOf } from "../versions.ts";
import { type Scenario, scenarios, trialOf } from "./scenarios.ts";

const frameworks: readonly Framework[] = ["Dunlin", "React", "Solid"];
const columns = [...frameworks, "React / Dunlin", "Solid / Dunlin"];

async function compare(scenario: Scenario, programs: readonly Program[], rounds: number): Promise<Row> {
  const apps: RunningApp[] = [];
  for (const program of programs) apps.push(await RunningApp.start(program));
  const timings = await interleave(
    apps.map((app) => trialOf(scenario, app)),
    rounds,
  );
  expectSameTree(apps, frameworks, scenario.name);
  for (const app of apps) await app.close();
  const [own = 0, ...peers] = timings.map(({ median }) => median);
  return rowOf(scenario.name, timings, ...peers.map((time) => time / own));
}

export function run({ quick }: Options): Promise<Findings> {
  const rounds = quick ? { small: 9, large: 3, huge: 1 } : { small: 31, large: 21, huge: 9 };
  return withEngines(async (compile) => {
    const programs: Program[] = [];
    for (const framework of frameworks) programs.push(await compile(await buildApp(framework, "rows")));
    const rows: Row[] = [];
    for (const scenario of scenarios) rows.push(await compare(scenario, programs, rounds[scenario.size]));

    const column = (i: number): number[] => rows.map(({ values }) => values[i] as number);
    const means = columns.map((_, i) => geometricMean(column(i)));
    const [overReact, overSolid] = [column(3), column(4)];
    const peers = ["react", "react-reconciler", "solid-js"].map(versionOf).join(", ");
    return {
      method:
        `${programs[0]?.engine}, with ${peers}.\nEach figure is the median of ${rounds.large} interleaved samples of ` +
        `CPU time (${rounds.small} for the small changes, ${rounds.huge} for 10,000 rows).`,
      tables: [{ title: "µs, input to commit", columns, rows: [...rows, { name: "Geometric mean", values: means }] }],
      targets: [
        { name: "React's time over Dunlin's, by geometric mean", value: geometricMean(overReact), atLeast: 5 },
        { name: "React's time over Dunlin's, at its lowest", value: Math.min(...overReact), atLeast: 2.5 },
        { name: "Solid's time over Dunlin's, by geometric mean", value: geometricMean(overSolid), atLeast: 1 },
      ],
    };
  });
}
