import { join } from "node:path";
import { UserError } from "../user-error.ts";
import { type Compilation, type Compiled, compile } from "./kotlinc.ts";
import { jvmMainSets, languageFlags, librariesOf, type Module } from "./modules.ts";
import { readSourceSets, readSources, type SourceSet } from "./sources.ts";
import { hostClasspath, lockedFiles, type Toolchain } from "./toolchain.ts";

/** Compiles a module's main source sets under `root`, against the jars of the modules it uses. */
export async function compileMain(
  toolchain: Toolchain,
  root: string,
  module: Module,
  used: readonly string[],
): Promise<Compiled> {
  const inputs = await moduleInputs(toolchain, root, module, jvmMainSets);
  if (inputs.sources.length === 0) throw new UserError(`There is no Kotlin in ${join(root, module.folder, "src")}.`);
  return compile(toolchain, {
    ...inputs,
    name: module.name,
    args: [...languageFlags(module), ...inputs.args],
    classpath: [...used, ...(await lockedFiles(toolchain, librariesOf(module)))],
    friends: [],
  });
}

/** What compiling these source sets of a module takes, whether they are its main code or its tests. */
export async function moduleInputs(
  toolchain: Toolchain,
  root: string,
  module: Module,
  sets: readonly SourceSet[],
): Promise<Pick<Compilation, "sources" | "resources" | "args" | "plugins">> {
  const { sources, args } = readSourceSets(root, module.folder, sets);
  return {
    sources,
    args,
    resources: sets.flatMap(({ name }) => readSources(join(root, module.folder, "src", name, "resources"), "")),
    plugins: await lockedFiles(toolchain, compilerPlugins(module)),
  };
}

/** The lock's classpaths that a module needs to run on this machine. */
export function runtimeLibraries(toolchain: Toolchain, module: Module): string[] {
  const skia = module.composable ? [hostClasspath(toolchain, "skia", "Compose runtime")] : [];
  return [...librariesOf(module), ...skia];
}

/** Downloads all that building and running these modules takes, so that Maven starts once and not at each step. */
export async function prefetch(
  toolchain: Toolchain,
  modules: readonly Module[],
  extra: readonly string[] = [],
): Promise<void> {
  const own = modules.flatMap((module) => [...compilerPlugins(module), ...runtimeLibraries(toolchain, module)]);
  await lockedFiles(toolchain, ["kotlinc", ...own, ...extra]);
}

function compilerPlugins(module: Module): string[] {
  return module.composable ? ["compose-plugin"] : [];
}
