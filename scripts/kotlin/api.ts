import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { cached, contentKey } from "../../bundler/native/cache.ts";
import { compile } from "../../bundler/native/kotlinc.ts";
import type { Module } from "../../bundler/native/modules.ts";
import { runOrThrow } from "../../bundler/native/process.ts";
import { readSources } from "../../bundler/native/sources.ts";
import { lockedFiles } from "../../bundler/native/toolchain.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { UserError } from "../../bundler/user-error.ts";
import type { CheckedBuild } from "./checked-build.ts";

/** Rewrites a module's committed API dump. */
export async function updateApi(build: CheckedBuild, module: Module): Promise<void> {
  const api = await currentApi(build, module);
  const file = join(build.root, dumpPath(module));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, api);
}

/** Throws, listing the differences, unless a module's committed API dump is current. */
export async function checkApi(build: CheckedBuild, module: Module): Promise<void> {
  const file = join(build.root, dumpPath(module));
  const advice = "run `scripts/kotlin.ts api --update` and commit the result.";
  if (!existsSync(file)) throw new UserError(`${dumpPath(module)} is missing: ${advice}`);
  const before = declarations(readFileSync(file, "utf8"));
  const after = declarations(await currentApi(build, module));
  const changes = [
    ...[...before].filter((line) => !after.has(line)).map((line) => `- ${line}`),
    ...[...after].filter((line) => !before.has(line)).map((line) => `+ ${line}`),
  ];
  if (changes.length === 0) return;
  throw new UserError(
    `The public API differs from ${dumpPath(module)}:\n${changes.join("\n")}\nIf you mean it, ${advice}`,
  );
}

function dumpPath(module: Module): string {
  return `${module.folder}/api/${module.name}.api`;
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

async function currentApi(build: CheckedBuild, module: Module): Promise<string> {
  const { toolchain } = build;
  const { jar } = await build.build(module);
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
