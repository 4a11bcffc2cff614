import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";

const endingSignals: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Runs a program on this terminal and gives its exit code. A signal to this process is passed on, so that the program
 * ends first and the caller can tidy up. A second signal kills it.
 */
export async function runInForeground(command: string, args: readonly string[], env = process.env): Promise<number> {
  const child = spawn(command, args, { stdio: "inherit", env });
  let received: NodeJS.Signals | undefined;
  let insistFrom = Number.POSITIVE_INFINITY;
  const pass = (signal: NodeJS.Signals): void => {
    child.kill(Date.now() > insistFrom ? "SIGKILL" : signal);
    received = signal;
    // One Ctrl-C arrives twice under npm: from the terminal, and passed on by the parent.
    insistFrom = Math.min(insistFrom, Date.now() + 1000);
  };
  for (const signal of endingSignals) process.on(signal, pass);
  try {
    const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals | null];
    const endedBy = received ?? signal;
    return endedBy ? 128 + constants.signals[endedBy] : (code ?? 1);
  } finally {
    for (const signal of endingSignals) process.off(signal, pass);
  }
}
