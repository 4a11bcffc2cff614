import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { cached, contentKey, publish, withScratch } from "./cache.ts";
import { baseFlags, type Jdk } from "./jdk.ts";
import { type Finished, type RunOptions, run } from "./process.ts";

/** A short-lived Java program, such as a compiler. */
export interface JavaTool {
  readonly name: string;
  readonly classpath: readonly string[];
  readonly mainClass: string;
  readonly flags?: readonly string[];
}

// Runs this short end before the optimising compiler or a concurrent collector pays for the cores it takes.
const shortRunFlags = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss8m"];
const heapFlags = ["-Xms512m", "-Xmx3g"];

/** Runs a tool. Its first good run leaves an archive of the classes it loaded, from which later runs start sooner. */
export async function runJavaTool(
  jdk: Jdk,
  tool: JavaTool,
  args: readonly string[],
  options: RunOptions,
): Promise<Finished> {
  const kind = `${tool.name}-classes`;
  const archive = join(await cached(kind, contentKey([jdk.build, ...tool.classpath]), async () => {}), "classes.jsa");
  const start = (sharing: string): Promise<Finished> => {
    const flags = [...baseFlags(jdk), ...shortRunFlags, ...heapFlags, "-Xlog:disable", sharing, ...(tool.flags ?? [])];
    return run(jdk.java, [...flags, "-cp", tool.classpath.join(delimiter), tool.mainClass, ...args], options);
  };
  if (existsSync(archive) || !jdk.sharesClasses) return start(`-XX:SharedArchiveFile=${archive}`);
  return withScratch(kind, async (scratch) => {
    const fresh = join(scratch, "classes.jsa");
    const result = await start(`-XX:ArchiveClassesAtExit=${fresh}`);
    if (result.ok && existsSync(fresh)) publish(fresh, archive);
    return result;
  });
}

/** Runs a tool that has no good reason to fail. */
export async function runJavaToolOrThrow(
  jdk: Jdk,
  tool: JavaTool,
  args: readonly string[],
  options: RunOptions,
): Promise<void> {
  const { ok, output } = await runJavaTool(jdk, tool, args, options);
  if (!ok) throw new Error(`${tool.name} failed:\n${output}`);
}
