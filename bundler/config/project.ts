import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { appFolder } from "../bundle/source-names.ts";
import { UserError } from "../user-error.ts";
import type { Config } from "./index.ts";
import { loadConfig } from "./load.ts";

const configName = "dunlin.config.ts";

/** The app that a command works on. */
export interface Project {
  readonly name: string;
  readonly root: string;
  readonly entry: string;
  /** Absent when the command was given an entry that has no config file. */
  readonly config?: Config;
}

/** An app that has a config file, as one for a phone must. */
export interface ConfiguredProject extends Project {
  readonly config: Config;
}

/** The app whose config file is in `folder` or, by default, in or above the current one. */
export async function findConfiguredProject(folder: string | undefined): Promise<ConfiguredProject> {
  if (folder === undefined) return configuredProject(configFolder(process.cwd()));
  if (existsSync(join(folder, configName))) return configuredProject(resolve(folder));
  throw new UserError(`There is no ${configName} in ${resolve(folder)}. Name the app's folder, or go there.`);
}

/** The file that a path in the config names. A config written on Windows must work elsewhere too. */
export function configPath({ root }: Pick<Project, "root">, path: string): string {
  return resolve(root, path.replaceAll("\\", "/"));
}

/** The app that `entry` belongs to or, with no entry, the one whose config file is in or above the current folder. */
export async function findProject(entry: string | undefined): Promise<Project> {
  if (entry === undefined) return configuredProject(configFolder(process.cwd()));
  const path = resolve(entry);
  if (existsSync(join(path, configName))) return configuredProject(path);
  const root = appFolder(path);
  if (!existsSync(join(root, configName))) return { name: basename(root) || "Dunlin", root, entry: path };
  const config = await loadConfig(join(root, configName));
  return { name: config.name, root, entry: path, config };
}

async function configuredProject(root: string): Promise<ConfiguredProject> {
  const config = await loadConfig(join(root, configName));
  const entry = configPath({ root }, config.entry);
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`${configName}: entry is "${config.entry}", but there is no file ${entry}.`);
  }
  return { name: config.name, root, entry, config };
}

function configFolder(start: string): string {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, configName))) return folder;
    if (folder === dirname(folder)) {
      throw new UserError(
        `There is no ${configName} in ${start} or above it. Go to the app's folder, or name its entry, such as src/app.tsx.`,
      );
    }
  }
}
