import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";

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
