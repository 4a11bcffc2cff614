import { rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageRoot } from "../../package-root.ts";
import { cached, contentKey } from "../cache.ts";
import { classpathJar } from "../classpath-jar.ts";
import type { JavaTool } from "../java-tool.ts";
import { jdkTool } from "../jdk.ts";
import { runOrThrow } from "../process.ts";
import { readSources, type Source, writeSources } from "../sources.ts";
import { lockedFiles, type Toolchain } from "../toolchain.ts";
import { zip } from "./zip.ts";

/** Compiles Java sources to a jar of the cache. */
export async function compileJava(
  { jdk, progress }: Toolchain,
  name: string,
  sources: readonly Source[],
  classpath: readonly string[],
): Promise<string> {
  const key = contentKey([...classpath, ...sources.flatMap(({ path, content }) => [path, content])]);
  const produce = async (output: string): Promise<void> => {
    const cwd = join(output, "work");
    writeSources(cwd, sources);
    const flags = ["-J-XX:TieredStopAtLevel=1", "--release", "17", "-encoding", "UTF-8", "-proc:none", "-d", "classes"];
    const paths = sources.map(({ path }) => path);
    await runOrThrow(jdkTool(jdk.home, "javac"), [...flags, "-cp", classpath.join(delimiter), ...paths], { cwd });
    writeFileSync(join(output, "classes.jar"), zip(readSources(join(cwd, "classes"), "")));
    rmSync(cwd, { recursive: true });
  };
  return join(await cached(name, key, produce, progress), "classes.jar");
}

/** A program of `tools/`, or of the libraries that those use. */
export async function apkTool(toolchain: Toolchain, mainClass: string): Promise<JavaTool> {
  const libraries = await classpathJar(toolchain.jdk, "apk-tools", await lockedFiles(toolchain, ["apk-tools"]));
  const sources = readSources(join(packageRoot, "bundler", "native", "android", "tools"), "", ".java");
  const own = await compileJava(toolchain, "apk-tools", sources, [libraries]);
  return { name: mainClass.replace(/.*\./, ""), classpath: [own, libraries], mainClass };
}
