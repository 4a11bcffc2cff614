import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withScratch } from "../../bundler/native/cache.ts";
import { classpathJar } from "../../bundler/native/classpath-jar.ts";
import { baseFlags } from "../../bundler/native/jdk.ts";
import { compile } from "../../bundler/native/kotlinc.ts";
import { moduleInputs, runtimeLibraries } from "../../bundler/native/module-build.ts";
import type { Module } from "../../bundler/native/modules.ts";
import { run } from "../../bundler/native/process.ts";
import { readSources, type Source, type SourceSet } from "../../bundler/native/sources.ts";
import { lockedFiles } from "../../bundler/native/toolchain.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import type { Tally } from "../tasks/tally.ts";
import type { CheckedBuild } from "./checked-build.ts";

/** A jar of compiled tests, and what it runs with. */
interface Suite {
  readonly name: string;
  readonly tests: string;
  readonly classpath: readonly string[];
  readonly flags: readonly string[];
  readonly filter: string;
}

const testSets: readonly SourceSet[] = [
  { name: "commonTest", refines: [] },
  { name: "jvmTest", refines: ["commonTest"] },
];

/** Compiles a module's tests and runs those whose `Class.method` contains `filter`. */
export async function runTests(build: CheckedBuild, module: Module, filter: string): Promise<Tally> {
  const { toolchain, root } = build;
  const { jar, used } = await build.build(module);
  const inputs = await moduleInputs(toolchain, root, module, testSets);
  if (inputs.sources.length === 0) return { passed: 0, failed: 0, skipped: 0 };
  const libraries = await lockedFiles(toolchain, [...runtimeLibraries(toolchain, module), ...module.testLibraries]);
  const classpath = [jar, ...used, ...libraries];
  const name = `${module.name}-test`;
  const runner = testRunner();
  const tests = build.check(
    await compile(toolchain, {
      ...inputs,
      name,
      sources: [...inputs.sources, ...runner],
      args: [...inputs.args, ...runner.flatMap(({ path }) => [`-Xfragment-sources=jvmTest:${path}`, path])],
      classpath,
      friends: [jar],
    }),
  );
  return runJUnit(build, { name, tests, classpath, flags: [], filter });
}

/** The program that runs a jar's tests. It is compiled into that jar. */
export function testRunner(): Source[] {
  return readSources(packageRoot, "scripts/kotlin", "TestRunner.kt");
}

export async function runJUnit({ toolchain, root }: CheckedBuild, suite: Suite): Promise<Tally> {
  const { name, tests, classpath, filter } = suite;
  const { jdk } = toolchain;
  const flags = [
    ...baseFlags(jdk),
    "-ea",
    "-Xss8m",
    "-XX:TieredStopAtLevel=1",
    "-XX:+UseSerialGC",
    "-Djava.awt.headless=true",
    ...suite.flags,
  ];
  const launcher = await classpathJar(jdk, name, [tests, ...classpath]);
  return withScratch("tally", async (scratch) => {
    const tally = join(scratch, "tally.json");
    const args = [...flags, "-cp", launcher, "dev.dunlin.scripts.TestRunnerKt", tests, tally, filter];
    await run(jdk.java, args, { cwd: root, inherit: true });
    if (existsSync(tally)) return { skipped: 0, ...JSON.parse(readFileSync(tally, "utf8")) };
    toolchain.progress(`The JVM ended before the tests of ${name} had finished.`);
    return { passed: 0, failed: 1, skipped: 0 };
  });
}
