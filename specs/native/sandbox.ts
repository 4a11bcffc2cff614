import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach } from "mocha";

/** Gives each test of a suite an empty folder with an awkward name, and undoes its changes to the environment. */
export function sandbox(): { folder: string } {
  const box = { folder: "" };
  let saved: NodeJS.ProcessEnv;
  beforeEach(() => {
    saved = { ...process.env };
    box.folder = mkdtempSync(join(tmpdir(), "dunlin a, b & c-"));
  });
  afterEach(() => {
    for (const name of Object.keys(process.env)) if (!(name in saved)) delete process.env[name];
    Object.assign(process.env, saved);
    rmSync(box.folder, { recursive: true });
  });
  return box;
}
