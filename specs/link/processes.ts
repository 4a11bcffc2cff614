import { spawnSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { expect } from "chai";
import { after, type Context } from "mocha";
import { sourceScript } from "../../scripts/tasks/programs.ts";
import { folderWith } from "../bundler/scratch.ts";
import { ShellProcess } from "../desktop/shell-process.ts";

export const appId = "com.example.cafe";
export const cookie = "a cookie for the specs alone";

/** With these a command finds no adb, and so no phone of whoever runs the specs. */
const noPhones = { PATH: "", ANDROID_HOME: "", ANDROID_SDK_ROOT: "", LOCALAPPDATA: "" };

export async function eventually<T>(look: () => T | Promise<T>): Promise<T> {
  for (const deadline = Date.now() + 90_000; ; await setTimeout(100)) {
    try {
      return await look();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
  }
}

/** Skips a suite that this machine cannot run, unless it is CI or the user is root, who can install what it takes. */
export function needs(suite: Context, ...commands: string[][]) {
  const failing = commands.filter(([command = "", ...args]) => spawnSync(command, args).status !== 0);
  if (failing.length > 0 && !process.env.CI && process.getuid?.() !== 0) suite.skip();
  expect(failing, "commands that must work").to.eql([]);
}

/** Starts programs for a suite, and ends them after it. */
export function useProcesses() {
  const started: ShellProcess[] = [];
  const home = folderWith({});
  const start = ([command = "", ...args]: string[], env: NodeJS.ProcessEnv = {}) => {
    const running = new ShellProcess(command, args, { DUNLIN_COOKIE: cookie, DUNLIN_DATA: home, ...env });
    started.push(running);
    return running;
  };
  const stopAll = () => Promise.all(started.splice(0).map(stop));
  after(stopAll);
  /** @param prefix a command to run it under */
  const dunlin = (args: string[], env: NodeJS.ProcessEnv = {}, prefix: string[] = []) =>
    start([...prefix, process.execPath, ...sourceScript("bundler/main.ts", ...args)], {
      ...(args.includes("--no-window") && { ...noPhones, HOME: home }),
      ...env,
    });
  async function dev(app: string, args = ["--no-window"], env: NodeJS.ProcessEnv = {}) {
    const server = dunlin(["dev", app, "--host", "127.0.0.1", "--port", "0", ...args], env);
    await server.prints("Scan it");
    return { server, port: Number(/served at 127\.0\.0\.1:(\d+)/.exec(server.output)?.[1]) };
  }
  return { start, dunlin, dev, stopAll };
}

export function stop({ child, status }: ShellProcess) {
  child.kill();
  return status;
}

let lastMark = 0;

/** Types a line at `dunlin connect`, and gives what it printed until it was done. */
export async function type(repl: ShellProcess, input: string) {
  const from = repl.output.length;
  // The REPL answers an unknown command by itself, even while the app is away.
  const mark = `.mark${++lastMark}`;
  repl.child.stdin?.write(`${input}\n${mark}\n`);
  const complaint = `There is no command ${mark}.`;
  await repl.prints(`${complaint} Type .help to see them.\n`);
  return repl.output.slice(from, repl.output.indexOf(complaint, from)).trimEnd();
}
