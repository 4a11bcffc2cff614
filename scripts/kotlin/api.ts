import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { prefetchAndroid } from "../../bundler/native/android/apk.ts";
import {
  allCapabilities,
  capabilitiesFolder,
  capabilityClasspaths,
  compileCapabilities,
} from "../../bundler/native/android/capabilities.ts";
import { androidClasspaths, compileLibrary, libraryModules } from "../../bundler/native/android/kotlin.ts";
import { cached, contentKey } from "../../bundler/native/cache.ts";
import { type Compiled, compile } from "../../bundler/native/kotlinc.ts";
import type { Module } from "../../bundler/native/modules.ts";
import { runOrThrow } from "../../bundler/native/process.ts";
import { readSources } from "../../bundler/native/sources.ts";
import { lockedFiles } from "../../bundler/native/toolchain.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { UserError } from "../../bundler/user-error.ts";
import type { CheckedBuild } from "./checked-build.ts";
import { canCompileForIos, iosAbis } from "./ios-check.ts";

/** The API as it is now, and where it is recorded. */
interface Dump {
  readonly api: string;
  readonly path: string;
}

/** Rewrites a module's committed API dump. */
export async function updateApi(build: CheckedBuild, module: Module): Promise<void> {
  writeDump(build, await jvmDump(build, module));
}

/** Throws, listing the differences, unless a module's committed API dump is current. */
export async function checkApi(build: CheckedBuild, module: Module): Promise<void> {
  checkDump(build, await jvmDump(build, module));
}

/** Checks or rewrites the dump of a module's API on Android. */
export async function androidApi(build: CheckedBuild, module: Module, update: boolean): Promise<void> {
  await prefetchAndroid(build.toolchain);
  const compiled = (await compileLibrary(build.toolchain))[libraryModules.indexOf(module)] as Compiled;
  const api = await apiOfJar(build, module.name, build.check(compiled));
  (update ? writeDump : checkDump)(build, { api, path: `${module.folder}/api/android/${module.name}.api` });
}

/** Checks or rewrites Android's dump of the capabilities, which are compiled as one. */
export async function capabilitiesApi(build: CheckedBuild, update: boolean): Promise<void> {
  const { toolchain } = build;
  await prefetchAndroid(toolchain, capabilityClasspaths(toolchain.lock, allCapabilities));
  const used = (await compileLibrary(toolchain)).map(({ jar }) => jar);
  const jar = build.check(await compileCapabilities(toolchain, used, androidClasspaths()));
  const api = await apiOfJar(build, "capabilities", jar);
  (update ? writeDump : checkDump)(build, { api, path: `${capabilitiesFolder}/android.api` });
}

/** Checks or rewrites the dumps for iOS. */
export async function iosApi(build: CheckedBuild, update: boolean): Promise<void> {
  const { toolchain, root } = build;
  if (!canCompileForIos(toolchain)) {
    toolchain.progress("Note: the dumps for iOS are left out, since this machine cannot compile for it.");
    return;
  }
  for (const [module, abi] of await iosAbis(toolchain, root)) {
    const path = module ? `${module.folder}/api/ios/${module.name}.api` : `${capabilitiesFolder}/ios.api`;
    (update ? writeDump : checkDump)(build, { api: asJarDump(abi), path });
  }
}

async function jvmDump(build: CheckedBuild, module: Module): Promise<Dump> {
  const api = await apiOfJar(build, module.name, (await build.build(module)).jar);
  return { api, path: `${module.folder}/api/${module.name}.api` };
}

/** A klib's dump laid out like a jar's: with tabs, and without the comments that repeat each signature. */
function asJarDump(abi: string): string {
  const lines = abi.split("\n").map((line) => line.replace(/ ?\/\/.*/, "").replaceAll("    ", "\t"));
  return `${lines.filter((line) => line !== "").join("\n")}\n`;
}

function writeDump(build: CheckedBuild, { api, path }: Dump): void {
  const file = join(build.root, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, api);
}

function checkDump(build: CheckedBuild, dump: Dump): void {
  const file = join(build.root, dump.path);
  const advice = "run `scripts/kotlin.ts api --update` and commit the result.";
  if (!existsSync(file)) throw new UserError(`${dump.path} is missing: ${advice}`);
  const before = declarations(readFileSync(file, "utf8"));
  const after = declarations(dump.api);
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
      owner = /(?:class|object) (\S+)/.exec(line)?.[1] ?? line;
      found.add(line.replace(/ \{$/, ""));
    }
  }
  return found;
}

async function apiOfJar(build: CheckedBuild, name: string, jar: string): Promise<string> {
  const { toolchain } = build;
  const classpath = await lockedFiles(toolchain, ["api-dump"]);
  const sources = readSources(packageRoot, "scripts/kotlin", "ApiDump.kt");
  const args = sources.map(({ path }) => path);
  const inputs = { name: "api-dump", sources, args, classpath, resources: [], friends: [], plugins: [] };
  const dumper = build.check(await compile(toolchain, inputs));
  const folder = await cached(`${name}-api`, contentKey([dumper, jar]), async (cwd) => {
    const start = ["-cp", [dumper, ...classpath].join(delimiter), "dev.dunlin.scripts.ApiDumpKt"];
    await runOrThrow(toolchain.jdk.java, [...start, jar, "dump.api"], { cwd });
  });
  return readFileSync(join(folder, "dump.api"), "utf8").replaceAll("\r\n", "\n");
}
