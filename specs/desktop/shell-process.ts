import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { afterEach, before } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { desktopShell } from "../../bundler/native/desktop.ts";
import { folderWith } from "../bundler/scratch.ts";

export class ShellProcess {
  readonly child: ChildProcess;
  readonly status: Promise<number | null>;
  output = "";
  #seen = 0;

  constructor(command: string, args: string[], env: NodeJS.ProcessEnv) {
    this.child = spawn(command, args, { env: { ...process.env, LC_ALL: "C.UTF-8", ...env } });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text) => {
        this.output += text;
      });
    }
    this.status = once(this.child, "close").then(([code]) => code);
  }

  /** Waits for a text to be printed after the last one waited for. `nudge` is repeated until then. */
  async prints(text: string, nudge?: () => void): Promise<void> {
    for (let tries = 0; !this.output.includes(text, this.#seen); tries++) {
      if (tries === 1200 || this.child.exitCode !== null) throw new Error(`Expected "${text}" in:\n${this.output}`);
      if (tries % 20 === 0) nudge?.();
      await setTimeout(50);
    }
    this.#seen = this.output.indexOf(text, this.#seen) + text.length;
  }
}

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
