import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { desktopShell } from "../../bundler/native/desktop.ts";
import { decode, encode } from "../../js-runtime/wire/index.ts";
import { Replies } from "../replies.ts";
import { frame, unframer } from "./frames.ts";

/** The desktop shell in `serve` mode. `Server.kt` in desktopApp describes its requests and replies. */
export interface Shell {
  readonly pid: number | undefined;
  request(fields: object): Promise<unknown>;
}

const keptErrorOutput = 4000;

let shared: Promise<Shell> | undefined;

/** The one JVM of this process. It is started when first needed, and again if it has died. */
export function sharedShell(): Promise<Shell> {
  const forget = (): void => {
    if (shared === starting) shared = undefined;
  };
  const starting: Promise<Shell> = shared ?? startShell(forget);
  shared = starting;
  starting.catch(forget);
  return starting;
}

async function startShell(onEnd: () => void): Promise<Shell> {
  const { command, args } = await desktopShell();
  // The shell ends when its input does, so it cannot outlive this process however that ends.
  const child = spawn(command, [...args, "serve"], { stdio: "pipe", windowsHide: true });
  const handles = [child, ...(child.stdio.slice(0, 3) as Socket[])];
  const replies = new Replies((waiting) => {
    for (const handle of handles) handle[waiting ? "ref" : "unref"]();
  });
  let errorOutput = "";
  const end = (reason: string): void => {
    onEnd();
    child.kill();
    const lastWords = errorOutput.trim() && `\nIts last output:\n${errorOutput.trim()}`;
    replies.end(
      new Error(
        `The JVM of the compose host ${reason}, and its apps are gone. Launch again to start another.${lastWords}`,
      ),
    );
  };

  const read = unframer((message) => {
    const reply = decode(message) as { id: number };
    replies.settle(reply.id, reply, undefined);
  });
  child.stdout.on("data", (chunk: Buffer) => {
    try {
      read(chunk);
    } catch (error) {
      end(`sent a reply that cannot be read (${(error as Error).message})`);
    }
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    errorOutput = (errorOutput + text).slice(-keptErrorOutput);
  });
  // A write fails only once the JVM has gone, and `close` tells how it went.
  child.stdin.on("error", () => undefined);
  child.on("error", (error) => end(`could not be started (${error.message})`));
  child.on("close", (code, signal) => end(signal ? `was ended by ${signal}` : `exited with code ${code}`));

  return {
    pid: child.pid,
    request: (fields) => replies.expect((id) => child.stdin.write(frame(encode({ id, ...fields })))),
  };
}
