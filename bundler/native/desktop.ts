import { packageRoot } from "../package-root.ts";
import { classpathJar } from "./classpath-jar.ts";
import { baseFlags } from "./jdk.ts";
import { compileMain, prefetch, runtimeLibraries } from "./module-build.ts";
import { desktop } from "./modules.ts";
import { progressOnStderr } from "./progress.ts";
import { lockedFiles, openToolchain } from "./toolchain.ts";

// The JVM logs its own warnings to standard output by default, where they would corrupt what the shell writes there.
const shellFlags = [
  "-XX:+UseSerialGC",
  "-Xms128m",
  "-Xss8m",
  "-XX:-UsePerfData",
  "-Xlog:disable",
  "-Xlog:all=error:stderr",
];

/**
 * The command line that starts the desktop shell, which is built first if need be. Append the shell's own arguments.
 * Progress goes to standard error unless `progress` takes it. Rejects with a `UserError` when a tool is missing.
 */
export async function desktopShell(
  options: { progress?: (line: string) => void } = {},
): Promise<{ command: string; args: string[] }> {
  const toolchain = await openToolchain(options.progress ?? progressOnStderr);
  const { jdk } = toolchain;
  await prefetch(toolchain, [desktop]);
  const jars: string[] = [];
  for (const module of [...desktop.uses, desktop]) {
    jars.push((await compileMain(toolchain, packageRoot, module, jars)).jar);
  }
  const libraries = await lockedFiles(toolchain, runtimeLibraries(toolchain, desktop));
  const classpath = await classpathJar(jdk, "desktop", [...jars, ...libraries]);
  return { command: jdk.java, args: [...baseFlags(jdk), ...shellFlags, "-cp", classpath, "dev.dunlin.desktop.MainKt"] };
}
