// `npm run bench -- [suite…] [--json]`. To add a suite, make a folder and list it here.

import { cpus, platform } from "node:os";
import { parseArgs } from "node:util";
import { formatFindings } from "./report.ts";
import type { Findings, Suite } from "./suite.ts";

const suites = new Map<string, () => Promise<{ run: Suite }>>([["ecs", () => import("./ecs/index.ts")]]);

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" } },
  allowPositionals: true,
  strict: false,
});
const unknown = [
  ...positionals.filter((name) => !suites.has(name)),
  ...Object.keys(values).filter((n) => n !== "json"),
];
if (unknown.length > 0) {
  console.error(`There is no suite or option "${unknown[0]}". Use any of: ${[...suites.keys(), "--json"].join(", ")}.`);
  process.exit(2);
}

const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${platform()}, Node ${process.versions.node}`;
const results: Record<string, Findings> = {};
if (!values.json) console.log(machine);
for (const [name, load] of suites) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const findings = await (await load()).run();
  results[name] = findings;
  if (!values.json) console.log(formatFindings(name, findings));
  if (findings.targets.some(({ value, atMost }) => !(value <= atMost))) process.exitCode = 1;
}
if (values.json) console.log(JSON.stringify({ machine, suites: results }, null, 2));
