import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, delimiter, join, relative } from "node:path";
import { UserError } from "../user-error.ts";
import { argfile } from "./argfile.ts";
import { cached, cacheFolder, contentKey } from "./cache.ts";
import { runJavaTool } from "./java-tool.ts";
import { runOrThrow } from "./process.ts";
import { type Source, writeSources } from "./sources.ts";
import { lockedFiles, type Toolchain } from "./toolchain.ts";

/** One run of the JVM compiler. Every jar is a file of the cache, whose path stands for its content. */
export interface Compilation {
  readonly name: string;
  readonly sources: readonly Source[];
  /** Paths are those inside the jar. */
  readonly resources: readonly Source[];
  /** Flags and source paths. */
  readonly args: readonly string[];
  readonly classpath: readonly string[];
  /** A jar to compile against in place of the JDK's classes. */
  readonly platform?: string;
  /** Jars whose `internal` declarations are visible. */
  readonly friends: readonly string[];
  readonly plugins: readonly string[];
}

export interface Compiled {
  readonly jar: string;
  /** Kept with the jar, so that our checks can refuse what a user's build accepts, from the same cache. */
  readonly warnings: string;
}

const mainClass = "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler";

export async function compile(toolchain: Toolchain, compilation: Compilation): Promise<Compiled> {
  const { name, sources, resources } = compilation;
  const compiler = await lockedFiles(toolchain, ["kotlinc"]);
  const args = compilerArguments(compilation);
  const files = [...sources, ...resources].flatMap(({ path, content }) => [path, content]);
  const key = contentKey([...compiler.map((jar) => basename(jar)), ...args, ...files]);
  const produce = async (output: string): Promise<void> => {
    toolchain.progress(`Compiling ${name} (${sources.length} Kotlin ${sources.length === 1 ? "file" : "files"})`);
    const cwd = join(output, "work");
    writeSources(cwd, sources);
    writeFileSync(join(cwd, "arguments"), argfile(args));
    const tool = { name: "kotlinc", classpath: compiler, mainClass };
    const result = await runJavaTool(toolchain.jdk, tool, ["@arguments"], { cwd });
    if (!result.ok) throw new UserError(`Kotlin could not compile ${name}:\n${result.output.trimEnd()}`);
    if (resources.length > 0) {
      writeSources(join(cwd, "resources"), resources);
      await runOrThrow(toolchain.jdk.jar, ["--update", "--file", "../classes.jar", "-C", "resources", "."], { cwd });
    }
    writeFileSync(join(output, "warnings.txt"), warningsIn(result.output));
    rmSync(cwd, { recursive: true });
  };
  return readCompiled(await cached(name, key, produce, toolchain.progress));
}

/** A compiler's output if it warns about the code. A JVM's own notices, such as "WARNING: …", are not that. */
export function warningsIn(output: string): string {
  return /\bwarning: /.test(output) ? output.trimEnd() : "";
}

function readCompiled(folder: string): Compiled {
  const [jar, warnings] = [join(folder, "classes.jar"), join(folder, "warnings.txt")];
  if (!existsSync(jar) || !existsSync(warnings)) {
    throw new UserError(`Files are missing from the cached build in ${folder}. Delete that folder and try again.`);
  }
  return { jar, warnings: readFileSync(warnings, "utf8") };
}

function compilerArguments({ name, args, classpath, platform, friends, plugins }: Compilation): string[] {
  // kotlinc splits some paths at commas, which the cache's own location may hold. Relative paths leave that part out.
  const workFolder = join(cacheFolder("builds", name), "output", "work");
  const near = (jar: string): string => relative(workFolder, jar);
  const target = platform === undefined ? ["-Xjdk-release=17"] : ["-no-jdk", "-jvm-target", "17"];
  return [
    ...["-no-stdlib", "-no-reflect", ...target, "-module-name", `dunlin-${name}`, "-d", "../classes.jar"],
    ...["-classpath", [...(platform === undefined ? [] : [platform]), ...classpath].map(near).join(delimiter)],
    ...friends.map((jar) => `-Xfriend-paths=${near(jar)}`),
    ...plugins.map((jar) => `-Xplugin=${near(jar)}`),
    ...args,
  ];
}
