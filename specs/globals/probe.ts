// A module in cases/ exports plain functions. They can be run in an app, on any host, and in Node for comparison.

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { type App, type HostName, type LaunchOptions, launch } from "dunlin/testing";
import { after, before, it } from "mocha";
import { folderWith } from "../bundler/scratch.ts";
import { describeOn } from "../testing/hosts.ts";

export interface Probe {
  readonly app: App;
  /** What the function gives, by way of JSON. */
  run(name: string, ...args: unknown[]): Promise<unknown>;
}

const entries = new Map<string, string>();

function entryFor(module: string): string {
  const file = fileURLToPath(new URL(`cases/${module}.ts`, import.meta.url));
  const source = `import { app, screen, stack } from "dunlin";
    import * as cases from ${JSON.stringify(file)};
    async function run([name, ...args]) {
      try { console.log(JSON.stringify({ value: await cases[name](...args) })); }
      catch (error) { console.log(JSON.stringify({ failure: error + "\\n" + error?.stack })); }
    }
    export default app({
      navigation: stack("main", { root: screen("main", () => () => null) }),
      onLink: (text) => { run(JSON.parse(text)); return null; },
    });`;
  if (!entries.has(module)) entries.set(module, join(folderWith({ "app.ts": source }), "app.ts"));
  return entries.get(module) as string;
}

export async function launchProbe(module: string, options: LaunchOptions): Promise<Probe> {
  const app = await launch(entryFor(module), options);
  const run = async (...call: unknown[]) => {
    await app.openLink(JSON.stringify(call));
    await until(async () => app.logs.length > 0 || void (await app.advance(1)));
    const { value, failure } = JSON.parse(app.logs.shift() as string);
    if (failure) throw new Error(failure);
    return value;
  };
  return { app, run };
}

/** Waits for something that happens in real time. */
export async function until(holds: () => unknown): Promise<void> {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries === 4000) throw new Error(`This never came true: ${holds}`);
    await sleep(5);
  }
}

/** One app for each host, shared by the tests of `body`. */
export function describeCases(
  hosts: readonly HostName[],
  title: string,
  module: string,
  body: (probe: Probe, host: HostName) => void,
  options: LaunchOptions = {},
): void {
  describeOn(hosts, title, (_open, host) => {
    const probe = {} as Probe;
    before(async () => void Object.assign(probe, await launchProbe(module, { host, ...options })));
    after(() => probe.app?.close());
    body(probe, host);
  });
}

/** A body for `describeCases`, with a test that each function of a module gives in the app what it gives in Node. */
export function comparedWithNode(cases: Record<string, () => unknown>): (probe: Probe) => void {
  return (probe) => {
    for (const [name, work] of Object.entries(cases)) {
      it(`${name} gives what it gives in Node`, async () => {
        expect(await probe.run(name)).to.eql(JSON.parse(JSON.stringify(await work())));
      });
    }
  };
}
