import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Bundle, bundle } from "../bundle/index.ts";
import type { Project } from "../config/project.ts";

/** Bundles a project into `folder` and prints the warnings. A failed build leaves the folder as it was. */
export async function writeBundle({ entry, root }: Project, release: boolean, folder: string): Promise<Bundle> {
  const built = await bundle({ entry, root, release });
  for (const warning of built.warnings) console.error(`warning: ${warning}`);
  mkdirSync(folder, { recursive: true });
  replaceFile(join(folder, "app.js.map"), built.map);
  replaceFile(join(folder, "app.js"), built.code);
  return built;
}

function replaceFile(file: string, text: string): void {
  const partial = `${file}.${process.pid}.partial`;
  try {
    writeFileSync(partial, text);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}
