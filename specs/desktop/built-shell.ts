import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, before } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { desktopShell } from "../../bundler/native/desktop.ts";
import { folderWith } from "../bundler/scratch.ts";
import { ShellProcess } from "./shell-process.ts";

/** Builds the shell and `app.tsx` before a suite, and cleans up after it. */
export function useShell() {
  const folder = folderWith({});
  const started: ShellProcess[] = [];
  let shell: Awaited<ReturnType<typeof desktopShell>>;
  before(async function () {
    this.timeout(900_000);
    shell = await desktopShell();
    const { code, map } = await bundle({ entry: fileURLToPath(new URL("app.tsx", import.meta.url)) });
    writeFileSync(join(folder, "app.js"), code);
    writeFileSync(join(folder, "app.js.map"), map);
  });
  afterEach(() =>
    Promise.all(
      started.splice(0).map(({ child, status }) => {
        child.kill();
        return status;
      }),
    ),
  );
  const start = (verb: string, args: string[], env: NodeJS.ProcessEnv = {}) => {
    // The shell's output must not depend on the system's encoding.
    const all = [
      "-Dfile.encoding=US-ASCII",
      ...shell.args,
      verb,
      "--bundle",
      folder,
      "--title",
      "Preview spec",
      ...args,
    ];
    const running = new ShellProcess(shell.command, all, env);
    started.push(running);
    return running;
  };
  return { folder, start };
}
