import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { assetNamesIn } from "../bundle/assets.ts";
import { type Bundle, bundle } from "../bundle/index.ts";
import { bundleInParts } from "../bundle/parts/index.ts";
import { bundleOptions } from "../config/bundle-options.ts";
import type { Project } from "../config/project.ts";
import { replaceFile } from "../replace-file.ts";
import { settingsName, updateSettings } from "../updates/settings.ts";

/**
 * Bundles a project into `folder` and prints the warnings. A failed build leaves the folder as it was. Of the other files
 * there, only the assets of the bundle that it replaces are removed.
 */
export async function writeBundle(project: Project, release: boolean, folder: string): Promise<Bundle> {
  const options = bundleOptions(project, release);
  // The same as `dunlin dev` makes, so that an app that is up to date does not reload when it links.
  const built = await (options.link && !release ? bundleInParts(options) : bundle(options));
  for (const warning of built.warnings) console.error(`warning: ${warning}`);
  writeBundleFiles(project.config, built, release, folder);
  return built;
}

export function writeBundleFiles(config: Project["config"], built: Bundle, release: boolean, folder: string): void {
  const updates = config?.updates && updateSettings(config, config.updates, built, release);
  mkdirSync(folder, { recursive: true });
  const script = join(folder, "app.js");
  const stale = new Set(existsSync(script) ? assetNamesIn(readFileSync(script, "latin1")) : []);
  for (const { name, content } of built.assets) {
    replaceFile(join(folder, name), content);
    stale.delete(name);
  }
  if (updates) replaceFile(join(folder, settingsName), updates);
  else stale.add(settingsName);
  replaceFile(join(folder, "app.js.map"), built.map);
  replaceFile(script, built.code);
  for (const name of stale) rmSync(join(folder, name), { force: true });
}
