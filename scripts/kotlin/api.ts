import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { prefetchAndroid } from "../../bundler/native/android/apk.ts";
import { compileLibrary, libraryModules } from "../../bundler/native/android/kotlin.ts";
import { cached, contentKey } from "../../bundler/native/cache.ts";
import { type Compiled, compile } from "../../bundler/native/kotlinc.ts";
import type { Module } from "../../bundler/native/modules.ts";
import { runOrThrow } from "../../bundler/native/process.ts";
import { readSources } from "../../bundler/native/sources.ts";
import { lockedFiles } from "../../bundler/native/toolchain.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { UserError } from "../../bundler/user-error.ts";
import type { CheckedBuild } from "./checked-build.ts";

/** A module's jar for one target, and where its API is recorded. */
interface Dump {
  readonly module: Module;
  readonly jar: string;
  readonly path: string;
}

/** Rewrites a module's committed API dump. */
export async function updateApi(build: CheckedBuild, module: Module): Promise<void> {
  await writeDump(build, await jvmDump(build, module));
}

/** Throws, listing the differences, unless a module's committed API dump is current. */
export async function checkApi(build: CheckedBuild, module: Module): Promise<void> {
  await checkDump(build, await jvmDump(build, module));
}

/** Checks or rewrites the dump of a module's API on Android. */
export async function androidApi(build: CheckedBuild, module: Module, update: boolean): Promise<void> {
  await prefetchAndroid(build.toolchain);
  const compiled = (await compileLibrary(build.toolchain))[libraryModules.indexOf(module)] as Compiled;
  const dump = { module, jar: build.check(compiled), path: `${module.folder}/api/android/${module.name}.api` };
  await (update ? writeDump : checkDump)(build, dump);
}

async function jvmDump(build: CheckedBuild, module: Module): Promise<Dump> {
  return { module, jar: (await build.build(module)).jar, path: `${module.folder}/api/${module.name}.api` };
}

async function writeDump(build: CheckedBuild, dump: Dump): Promise<void> {
  const api = await currentApi(build, dump);
  const file = join(build.root, dump.path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, api);
}

async function checkDump(build: CheckedBuild, dump: Dump): Promise<void> {
  const file = join(build.root, dump.path);
  const advice = "run `scripts/kotlin.ts api --update` and commit the result.";
  if (!existsSync(file)) throw new UserError(`${dump.path} is missing: ${advice}`);
  const before = declarations(readFileSync(file, "utf8"));
  const after = declarations(await currentApi(build, dump));
  const changes = [
    ...[...before].filter((line) => !after.has(line)).map((line) => `- ${line}`),
    ...[...after].filter((line) => !before.has(line)).map((line) => `+ ${line}`),
  ];
  if (changes.length === 0) return;
  throw new UserError(`The public API differs from ${dump.path}:\n${changes.join("\n")}\nIf you mean it, ${advice}`);
}

/** Each class, and each member prefixed with its class, so that a member that moves counts as a change. */
function declarations(dump: string): Set<string> {
  const found = new Set<string>();
  let owner = "";
  for (const line of dump.split(/\r?\n/)) {
    if (line.startsWith("\t")) found.add(`${owner}: ${line.trim()}`);
    else if (line !== "" && line !== "}") {
      owner = /class (\S+)/.exec(line)?.[1] ?? line;
      found.add(line.replace(/ \{$/, ""));
    }
  }
  return found;
}

async function currentApi(build: CheckedBuild, { module, jar }: Dump): Promise<string> {
  const { toolchain } = build;
  const classpath = await lockedFiles(toolchain, ["api-dump"]);
  const sources = readSources(packageRoot, "scripts/kotlin", "ApiDump.kt");
  const args = sources.map(({ path }) => path);
  const inputs = { name: "api-dump", sources, args, classpath, resources: [], friends: [], plugins: [] };
  const dumper = build.check(await compile(toolchain, inputs));
  const folder = await cached(`${module.name}-api`, contentKey([dumper, jar]), async (cwd) => {
    const start = ["-cp", [dumper, ...classpath].join(delimiter), "dev.dunlin.scripts.ApiDumpKt"];
    await runOrThrow(toolchain.jdk.java, [...start, jar, "dump.api"], { cwd });
  });
  return readFileSync(join(folder, "dump.api"), "utf8").replaceAll("\r\n", "\n");
}
