import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argfile } from "../../bundler/native/argfile.ts";
import { cached, contentKey } from "../../bundler/native/cache.ts";
import { declaredModules } from "../../bundler/native/ios/declared-modules.ts";
import { type JavaTool, runJavaTool } from "../../bundler/native/java-tool.ts";
import { warningsIn } from "../../bundler/native/kotlinc.ts";
import { device, languageFlags, type Module } from "../../bundler/native/modules.ts";
import { runOrThrow } from "../../bundler/native/process.ts";
import {
  readSourceSets,
  readSources,
  type Source,
  type SourceSet,
  writeSources,
} from "../../bundler/native/sources.ts";
import { hostClasspath, lockedFiles, type Toolchain } from "../../bundler/native/toolchain.ts";
import { UserError } from "../../bundler/user-error.ts";
import { declarations } from "../../schema/capabilities/device/index.ts";

// quickjsMain is absent because the lock has no iOS build of quickjs-kt.
const iosSets: readonly SourceSet[] = [
  { name: "commonMain", refines: [] },
  { name: "iosMain", refines: ["commonMain"] },
];

/** Kotlin to compile as one library. */
interface Unit {
  readonly name: string;
  readonly sources: readonly Source[];
  readonly args: readonly string[];
}

interface Compiled {
  readonly klib: string;
  readonly warnings: string;
}

/** Compiles a module for `ios_arm64` against Apple's frameworks, without linking it. Returns the warnings. */
export async function checkIos(toolchain: Toolchain, root: string, module: Module): Promise<string> {
  return warningsOf(await compileAll(toolchain, moduleUnits(root, module)));
}

/** The same for all that an app's framework can hold: the library, every capability, and the facade for Swift. */
export async function checkIosApp(toolchain: Toolchain, root: string): Promise<string> {
  return warningsOf(await compileApp(toolchain, root));
}

export function canCompileForIos({ jdk, lock }: Toolchain): boolean {
  return `kotlin-native-${jdk.host}` in lock.classpaths;
}

/** What each module makes public on iOS, as Kotlin/Native's `klib` tool dumps it. Null stands for the capabilities and the facade. */
export async function iosAbis(toolchain: Toolchain, root: string): Promise<[module: Module | null, abi: string][]> {
  const modules = [...device.uses, device];
  const abis: [Module | null, string][] = [];
  for (const [index, { klib }] of (await compileApp(toolchain, root)).entries()) {
    abis.push([modules[index] ?? null, await abiOf(toolchain, klib)]);
  }
  return abis;
}

async function abiOf(toolchain: Toolchain, klib: string): Promise<string> {
  const [archive = ""] = await lockedFiles(toolchain, [compilerClasspath(toolchain)]);
  const folder = await cached("ios-abi", contentKey([klib]), async (cwd) => {
    const tool = nativeTool("klib", await unpack(toolchain, archive));
    const { ok, output } = await runJavaTool(toolchain.jdk, tool, ["klib", "dump-abi", klib], { cwd });
    if (!ok) throw new Error(`klib failed:\n${output}`);
    writeFileSync(join(cwd, "dump.abi"), output);
  });
  return readFileSync(join(folder, "dump.abi"), "utf8");
}

function compileApp(toolchain: Toolchain, root: string): Promise<Compiled[]> {
  return compileAll(toolchain, [...moduleUnits(root, device), frameworkUnit(root)]);
}

function warningsOf(compiled: readonly Compiled[]): string {
  return compiled.map(({ warnings }) => warnings).join("");
}

function moduleUnits(root: string, last: Module): Unit[] {
  return [...last.uses, last].map((module) => {
    const { sources, args } = readSourceSets(root, module.folder, iosSets);
    if (sources.length === 0) throw new UserError(`There is no Kotlin for iOS in ${join(root, module.folder, "src")}.`);
    return { name: module.name, sources, args: [...languageFlags(module), ...args] };
  });
}

/** As `dunlin native` would write it for an app that declares every capability. */
function frameworkUnit(root: string): Unit {
  const code = (name: string): Source[] => readSources(root, `shared-kmp/capabilities/${name}/src/iosMain`, ".kt");
  const names = [...declarations.keys()];
  const declared = declaredModules(names);
  const sources = [
    ...names.flatMap(code),
    ...readSources(root, "iosApp/kotlin/src", ".kt").filter(({ path }) => path !== `iosApp/${declared.path}`),
    declared,
    ...readSources(root, "scripts/kotlin/ios", ".kt"),
  ];
  return { name: "framework", sources, args: [...languageFlags(device), ...sources.map(({ path }) => path)] };
}

/** Each unit sees those before it. */
async function compileAll(toolchain: Toolchain, units: readonly Unit[]): Promise<Compiled[]> {
  const [archive = "", ...libraries] = await lockedFiles(toolchain, [compilerClasspath(toolchain), "core-ios"]);
  const compiled: Compiled[] = [];
  for (const unit of units) {
    compiled.push(await compile(toolchain, archive, unit, [...libraries, ...compiled.map(({ klib }) => klib)]));
  }
  return compiled;
}

async function compile(toolchain: Toolchain, archive: string, unit: Unit, libraries: string[]): Promise<Compiled> {
  const { name, sources } = unit;
  const args = [
    ...["-target", "ios_arm64", "-produce", "library", "-output", `../${name}`],
    // Without this the compiler may download tools that the lock does not cover.
    "-Xoverride-konan-properties=airplaneMode=true",
    ...libraries.flatMap((klib) => ["-library", klib]),
    ...unit.args,
  ];
  const key = contentKey([archive, ...args, ...sources.map(({ content }) => content)]);
  const folder = await cached(`${name}-ios`, key, async (output) => {
    const home = await unpack(toolchain, archive);
    toolchain.progress(`Compiling ${name} for iOS`);
    const cwd = join(output, "work");
    writeSources(cwd, sources);
    writeFileSync(join(cwd, "arguments"), argfile(args));
    const tool = nativeTool("kotlinc-native", home);
    const result = await runJavaTool(toolchain.jdk, tool, ["konanc", "@arguments"], { cwd });
    if (!result.ok) throw new UserError(`Kotlin could not compile ${name} for iOS:\n${result.output.trimEnd()}`);
    writeFileSync(join(output, "warnings.txt"), warningsIn(result.output));
    rmSync(cwd, { recursive: true });
  });
  return { klib: join(folder, `${name}.klib`), warnings: readFileSync(join(folder, "warnings.txt"), "utf8") };
}

function compilerClasspath(toolchain: Toolchain): string {
  return hostClasspath(toolchain, "kotlin-native", "locked Kotlin/Native compiler");
}

function nativeTool(name: string, home: string): JavaTool {
  return {
    name,
    classpath: [join(home, "konan", "lib", "kotlin-native-compiler-embeddable.jar")],
    mainClass: "org.jetbrains.kotlin.cli.utilities.MainKt",
    flags: [`-Dkonan.home=${home}`],
  };
}

function unpack(toolchain: Toolchain, archive: string): Promise<string> {
  return cached("kotlin-native", contentKey([archive]), async (cwd) => {
    toolchain.progress("Unpacking Kotlin/Native (only needed once)");
    await runOrThrow("tar", ["-xzf", archive, "--strip-components=1"], { cwd });
  });
}
