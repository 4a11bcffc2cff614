import { spawn } from "node:child_process";

export interface Finished {
  readonly ok: boolean;
  /** Whether a signal or the timeout ended it. */
  readonly killed: boolean;
  /** Standard output and error, interleaved. Empty when they were inherited. */
  readonly output: string;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly timeoutMillis?: number;
  /** The tool's standard input: the place for a secret, which a command line would show to other processes. */
  readonly input?: string;
  /** Lets the tool write straight to this process's output. */
  readonly inherit?: boolean;
}

/** Runs a tool to its end, with no shell. Rejects only when it cannot be started. */
export function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const streams = options.inherit ? "inherit" : "pipe";
    const child = spawn(command, args, {
      cwd: options.cwd,
      env: options.env,
      stdio: [options.input === undefined ? "ignore" : "pipe", streams, streams],
      timeout: options.timeoutMillis,
      killSignal: "SIGKILL",
      windowsHide: true,
    });
    // A tool that ends without reading has its own failure to report.
    child.stdin?.on("error", () => {}).end(options.input);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        output += text;
      });
    }
    child.on("error", reject);
    child.on("close", (code, signal) => {
      const killed = signal !== null;
      resolve({ ok: code === 0, killed, output: killed ? `${output}\n${command} was ended by ${signal}.` : output });
    });
  });
}

/** Runs a tool that has no good reason to fail, and returns its output. */
export async function runOrThrow(command: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  const { ok, output } = await run(command, args, options);
  if (!ok) throw new Error(`${command} failed:\n${output}`);
  return output;
}
