import { spawnSync } from "node:child_process";
import { packageRoot } from "../../bundler/package-root.ts";

/** A title, and the arguments that Node runs for it. */
export type Step = readonly [title: string, args: readonly string[]];

/** Runs every step, even after one fails, then names those that did and sets the exit code. */
export function runSteps(steps: readonly Step[]): void {
  const failed: string[] = [];
  for (const [title, args] of steps) {
    console.log(`== ${title}`);
    const { status } = spawnSync(process.execPath, args, { cwd: packageRoot, stdio: "inherit" });
    if (status !== 0) failed.push(title);
  }
  if (failed.length === 0) return;
  console.error(`\nFailed:\n  ${failed.join("\n  ")}`);
  process.exitCode = 1;
}
