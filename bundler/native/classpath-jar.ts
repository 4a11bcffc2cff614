import { writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { cached, contentKey } from "./cache.ts";
import type { Jdk } from "./jdk.ts";
import { runOrThrow } from "./process.ts";

/**
 * A jar whose manifest lists other jars of the cache. It keeps command lines short, and unlike Java's `@file`
 * it does not depend on the system's code page.
 */
export async function classpathJar(jdk: Jdk, name: string, jars: readonly string[]): Promise<string> {
  const folder = await cached(`${name}-classpath`, contentKey(jars), async (cwd) => {
    const urls = jars.map((jar) => relative(cwd, jar).split(sep).map(encodeURIComponent).join("/"));
    // A manifest line goes on after a break and one space; the second space separates the entries.
    writeFileSync(join(cwd, "manifest.txt"), `Class-Path: ${urls.join("\n  ")}\n`);
    await runOrThrow(jdk.jar, ["--create", "--file", "classpath.jar", "--manifest", "manifest.txt"], { cwd });
  });
  return join(folder, "classpath.jar");
}
