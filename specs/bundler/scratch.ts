import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Files = Record<string, string | Uint8Array>;

const parent = realpathSync.native(mkdtempSync(join(tmpdir(), "dunlin-specs-")));
process.on("exit", () => rmSync(parent, { recursive: true, force: true }));

/** A new folder outside the checkout, with an awkward name and no node_modules. */
export function folderWith(files: Files): string {
  return writeFiles(mkdtempSync(join(parent, "my café app ")), files);
}

export function writeFiles(folder: string, files: Files): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
