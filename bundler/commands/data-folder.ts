import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** Where the app with this id keeps its data between runs: by each system's convention, or in `DUNLIN_DATA`. */
export function dataFolder(
  id: string,
  env: NodeJS.ProcessEnv = process.env,
  platform: string = process.platform,
): string {
  if (env.DUNLIN_DATA) return resolve(env.DUNLIN_DATA, id);
  if (platform === "darwin") return join(homedir(), "Library", "Application Support", "dunlin", id);
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "dunlin", "Data", id);
  return join(env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "dunlin", id);
}
