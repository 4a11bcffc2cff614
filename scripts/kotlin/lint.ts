import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { runJavaTool } from "../../bundler/native/java-tool.ts";
import { lockedFiles, type Toolchain } from "../../bundler/native/toolchain.ts";
import { UserError } from "../../bundler/user-error.ts";

const everything = ["**/*.kt", "**/*.kts", "!**/node_modules/**", "!**/build/**", "!dist/**"];

/** Runs ktlint on these files and folders, or on all the Kotlin under `root`. True when nothing is left to mend. */
export async function lint(
  toolchain: Toolchain,
  root: string,
  paths: readonly string[],
  fix: boolean,
): Promise<boolean> {
  // ktlint succeeds when a path matches nothing, which would let a typing mistake pass for a clean result.
  const absent = paths.find((path) => !existsSync(path));
  if (absent !== undefined) throw new UserError(`There is no file or folder ${absent} to lint.`);
  const chosen = paths.map((path) => relative(root, resolve(path)).replaceAll(sep, "/"));
  const patterns = chosen.length === 0 || chosen.includes("") ? everything : chosen;
  const tool = {
    name: "ktlint",
    classpath: await lockedFiles(toolchain, ["ktlint"]),
    mainClass: "com.pinterest.ktlint.Main",
    flags: ["--add-opens=java.base/java.lang=ALL-UNNAMED"],
  };
  const args = ["--relative", "--log-level=error", ...(fix ? ["--format"] : []), ...patterns];
  return (await runJavaTool(toolchain.jdk, tool, args, { cwd: root, inherit: true })).ok;
}
