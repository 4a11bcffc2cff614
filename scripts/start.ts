import { rmSync } from "node:fs";
import { join } from "node:path";
import { hasDisplay } from "../bundler/commands/display.ts";
import { describeFailure } from "../bundler/commands/failure.ts";
import { runInForeground } from "../bundler/commands/foreground.ts";
import { desktopShell } from "../bundler/native/desktop.ts";
import { packageRoot } from "../bundler/package-root.ts";
import { filesBelow } from "./tasks/files.ts";
import { sourceScript } from "./tasks/programs.ts";

const options = process.argv.slice(2);

function openNotes(): Promise<number> {
  const notes = join(packageRoot, "examples", "notes");
  return runInForeground(process.execPath, sourceScript("bundler/main.ts", "run", notes, ...options));
}

async function tourNotes(): Promise<number> {
  console.log("There is no display, so the notes app will take a tour without a window.");
  await desktopShell();
  const folder = join(packageRoot, "build", "tour");
  rmSync(folder, { recursive: true, force: true });
  const code = await runInForeground(process.execPath, sourceScript("examples/notes/tour.ts", folder));
  if (code === 0) console.log(`The screenshots are in ${folder}:\n  ${filesBelow(folder).join("\n  ")}`);
  return code;
}

try {
  process.exitCode = await (hasDisplay() || options.length > 0 ? openNotes() : tourNotes());
} catch (error) {
  console.error(describeFailure(error, process.env.DUNLIN_DEBUG === "1"));
  process.exitCode = 1;
}
