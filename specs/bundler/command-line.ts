import { spawnSync } from "node:child_process";
import { sourceScript } from "../../scripts/tasks/programs.ts";

/** Runs `dunlin` to its end in `cwd`, with no display. */
export function dunlin(cwd: string, ...args: string[]) {
  const env = { ...process.env, DISPLAY: undefined };
  return spawnSync(process.execPath, sourceScript("bundler/main.ts", ...args), { cwd, env, encoding: "utf8" });
}
