import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argfile } from "../../bundler/native/argfile.ts";
import { cached, contentKey } from "../../bundler/native/cache.ts";
import { runJavaTool } from "../../bundler/native/java-tool.ts";
import { warningsIn } from "../../bundler/native/kotlinc.ts";
import { languageFlags, type Module } from "../../bundler/native/modules.ts";
import { runOrThrow } from "../../bundler/native/process.ts";
import { readSourceSets, type SourceSet, writeSources } from "../../bundler/native/sources.ts";
import { hostClasspath, lockedFiles, type Toolchain } from "../../bundler/native/toolchain.ts";
import { UserError } from "../../bundler/user-error.ts";

// quickjsMain is absent because the lock has no iOS build of quickjs-kt.
const iosSets: readonly SourceSet[] = [
  { name: "commonMain", refines: [] },
  { name: "iosMain", refines: ["commonMain"] },
];

/** Compiles a module for `ios_arm64` against Apple's frameworks, without linking it. Returns the warnings. */
export async function checkIos(toolchain: Toolchain, root: string, module: Module): Promise<string> {
  const compiler = hostClasspath(toolchain, "kotlin-native", "locked Kotlin/Native compiler");
  const { sources, args: sourceArgs } = readSourceSets(root, module.folder, iosSets);
  if (sources.length === 0) throw new UserError(`There is no Kotlin for iOS in ${join(root, module.folder, "src")}.`);
  const [archive = "", ...libraries] = await lockedFiles(toolchain, [compiler, `${module.name}-ios`]);
  const args = [
    ...["-target", "ios_arm64", "-produce", "library", "-output", module.name],
    // Without this the compiler may download tools that the lock does not cover.
    "-Xoverride-konan-properties=airplaneMode=true",
    ...libraries.flatMap((klib) => ["-library", klib]),
    ...languageFlags(module),
    ...sourceArgs,
  ];
  const key = contentKey([archive, ...args, ...sources.map(({ content }) => content)]);
  const folder = await cached(`${module.name}-ios`, key, async (output) => {
    const home = await unpack(toolchain, archive);
    toolchain.progress(`Compiling ${module.name} for iOS`);
    const cwd = join(output, "work");
    writeSources(cwd, sources);
    writeFileSync(join(cwd, "arguments"), argfile(args));
    const tool = {
      name: "kotlinc-native",
      classpath: [join(home, "konan", "lib", "kotlin-native-compiler-embeddable.jar")],
      mainClass: "org.jetbrains.kotlin.cli.utilities.MainKt",
      flags: [`-Dkonan.home=${home}`],
    };
    const result = await runJavaTool(toolchain.jdk, tool, ["konanc", "@arguments"], { cwd });
    if (!result.ok) throw new UserError(`Kotlin could not compile ${module.name} for iOS:\n${result.output.trimEnd()}`);
    writeFileSync(join(output, "warnings.txt"), warningsIn(result.output));
    rmSync(cwd, { recursive: true });
  });
  return readFileSync(join(folder, "warnings.txt"), "utf8");
}

function unpack(toolchain: Toolchain, archive: string): Promise<string> {
  return cached("kotlin-native", contentKey([archive]), async (cwd) => {
    toolchain.progress("Unpacking Kotlin/Native (only needed once)");
    await runOrThrow("tar", ["-xzf", archive, "--strip-components=1"], { cwd });
  });
}
