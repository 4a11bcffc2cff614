import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { findProject } from "../config/project.ts";
import { cacheFolder } from "../native/cache.ts";
import { desktopShell } from "../native/desktop.ts";
import { unicodeEnvironment } from "../native/unicode-environment.ts";
import { UserError } from "../user-error.ts";
import { writeBundle } from "./bundle-files.ts";
import { dataFolder } from "./data-folder.ts";
import { hasDisplay } from "./display.ts";
import { runInForeground } from "./foreground.ts";

export interface RunOptions {
  readonly screenshot?: string;
  readonly release?: boolean;
  readonly size?: string;
  readonly dark?: boolean;
  readonly link?: string;
}

/** `dunlin run`. Gives the shell's exit code. */
export async function run(entry: string | undefined, options: RunOptions): Promise<number> {
  const project = await findProject(entry);
  const screenshot = options.screenshot && screenshotFile(options.screenshot);
  if (!screenshot && !hasDisplay()) {
    throw new UserError(
      "There is no display to open a window on (DISPLAY is not set). Add --screenshot FILE to save the first screen.",
    );
  }
  const scratch = mkdtempSync(join(tmpdir(), "dunlin-run-"));
  try {
    // Bundling comes first: a mistake in the app should not wait for the shell to compile.
    await writeBundle(project, options.release ?? false, scratch);
    const shell = await desktopShell();
    const flags = {
      "--bundle": scratch,
      "--title": project.name,
      "--out": screenshot,
      "--size": options.size,
      "--color-scheme": options.dark ? "dark" : undefined,
      "--link": options.link,
      "--cache": cacheFolder("bytecode"),
      "--data": project.config && !screenshot ? dataFolder(project.config.id) : join(scratch, "data"),
    };
    const args = Object.entries(flags).flatMap(([flag, value]) => (value === undefined ? [] : [flag, value]));
    if (screenshot) mkdirSync(dirname(screenshot), { recursive: true });
    const mode = screenshot ? "screenshot" : "window";
    return await runInForeground(shell.command, [...shell.args, mode, ...args], unicodeEnvironment());
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function screenshotFile(path: string): string {
  // This also keeps `dunlin run --screenshot src/app.tsx` from overwriting the app.
  if (!/\.png$/i.test(path)) throw new UserError(`--screenshot saves a PNG, but ${path} does not end in .png.`);
  return resolve(path);
}
