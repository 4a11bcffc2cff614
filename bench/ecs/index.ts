import { geometricMean } from "../samples.ts";
import { script } from "../script.ts";
import type { Findings, Table, Target } from "../suite.ts";
import { versionOf } from "../versions.ts";
import { type Job, measure, timing } from "./measure.ts";
import { type Engine, engineWith } from "./quickjs.ts";
import { titles } from "./scenarios.ts";

const peers = ["bitecs", "koota", "miniplex"];
const contenders = ["dunlin-bulk", "dunlin-plain", ...peers];

const scriptOf = (name: string): Promise<string> => script(new URL(`${name}.ts`, import.meta.url));

function job(engine: Engine, action: string): Job {
  return (times) => void engine(`{ const action = ${action}; for (let i = 0; i < ${times}; i++) void action(); }`);
}

async function compareLibraries(): Promise<[Table, Target[]]> {
  const scripts = await Promise.all(contenders.map((name) => scriptOf(`contenders/${name}`)));
  const rows = Object.entries(titles).map(([scenario, name]) => {
    const engines = scripts.map((code) => engineWith(`${code}; var trial = subject.scenarios.${scenario}();`));
    const results = engines.map((engine) => engine("trial.run(); JSON.stringify(trial.result())"));
    const odd = results.findIndex((result) => result !== results[0]);
    if (odd >= 0) throw new Error(`${contenders[odd]} and ${contenders[0]} disagree on the result of "${name}".`);
    return { name: name as string, values: measure(engines.map((engine) => job(engine, "trial.run"))) };
  });
  const means = contenders.map((_, i) => geometricMean(rows.map(({ values }) => values[i] as number)));
  const targets = peers.map((peer) => ({
    name: `dunlin-bulk's time over that of ${peer}`,
    value: (means[0] as number) / (means[contenders.indexOf(peer)] as number),
    atMost: 1,
  }));
  return [
    { title: "µs a run", columns: contenders, rows: [...rows, { name: "Geometric mean", values: means }] },
    targets,
  ];
}

async function compareSizes(): Promise<[Table, Target[]]> {
  const code = await scriptOf("search");
  const engines = [1000, 100_000].map((size) => engineWith(`${code}; var searches = subject.searches(${size});`));
  const names = engines[0]?.("Object.keys(searches)") as string[];
  const rows = names.map((name) => ({
    name,
    values: measure(engines.map((engine) => job(engine, `searches["${name}"]`))),
  }));
  const targets = rows.map(({ name, values: [small = 0, large = 0] }) => ({
    name: `${name}, in 100,000 over in 1,000`,
    value: large / small,
    atMost: 2,
  }));
  return [{ title: "µs an indexed search", columns: ["1,000", "100,000"], rows }, targets];
}

/** Times each function in a module's `work`. */
async function timeEach(module: string, title: string): Promise<Table> {
  const engine = engineWith(await scriptOf(module));
  const names = engine("Object.keys(subject.work)") as string[];
  const times = measure(names.map((name) => job(engine, `subject.work["${name}"]`)));
  return { title, columns: ["µs"], rows: names.map((name, i) => ({ name, values: [times[i] as number] })) };
}

export async function run(): Promise<Findings> {
  const [libraries, against] = await compareLibraries();
  const [sizes, scaling] = await compareSizes();
  return {
    method: `QuickJS in WebAssembly (${versionOf("quickjs-emscripten")}), with ${peers.map(versionOf).join(", ")}.\nEach figure is ${timing}.`,
    tables: [
      libraries,
      sizes,
      await timeEach("storage", "Changing 1,000 numbers"),
      await timeEach("colony", "The colony example"),
    ],
    targets: [...against, ...scaling],
  };
}
