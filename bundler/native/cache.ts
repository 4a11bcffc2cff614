import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { UserError } from "../user-error.ts";
import { exclusively } from "./exclusive.ts";
import type { Progress } from "./progress.ts";

const day = 24 * 60 * 60 * 1000;
const alwaysKept = 4;

/** The per-user cache folder, by each system's convention, unless `DUNLIN_CACHE` names another. */
export function cacheRoot(env: NodeJS.ProcessEnv = process.env, platform: string = process.platform): string {
  if (env.DUNLIN_CACHE) return resolve(env.DUNLIN_CACHE);
  if (platform === "darwin") return join(homedir(), "Library", "Caches", "dunlin");
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "dunlin", "Cache");
  return join(env.XDG_CACHE_HOME || join(homedir(), ".cache"), "dunlin");
}

/** A folder of the cache, created if need be. The cache's layout is versioned by its first segment. */
export function cacheFolder(...segments: string[]): string {
  const folder = join(cacheRoot(), "v1", ...segments);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new UserError(`Cannot create ${folder}: ${(error as Error).message}. Set DUNLIN_CACHE to a writable folder.`);
  }
  return folder;
}

/** A short name for a list of inputs. Different lists get different names, wherever their items are split. */
export function contentKey(inputs: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(`${Buffer.byteLength(input)}:`).update(input);
  return hash.digest("hex").slice(0, 20);
}

/**
 * The folder that `produce` filled for this kind and key, in this process or another. It appears whole or not at all.
 * `produce` works in a sibling of the final folder, so relative paths into the cache stay valid.
 */
export async function cached(
  kind: string,
  key: string,
  produce: (folder: string) => Promise<void>,
  progress?: Progress,
): Promise<string> {
  const folder = join(cacheFolder("builds", kind), key);
  if (markUsed(folder)) return folder;
  const make = async (): Promise<void> => {
    if (existsSync(folder)) return;
    await withScratch(kind, async (scratch) => {
      await produce(scratch);
      publish(scratch, folder);
    });
  };
  await exclusively(`${folder}.lock`, make, () => progress?.(`Waiting for another process that is building ${kind}`));
  return folder;
}

/** Lends an empty folder on the cache's file system. */
export async function withScratch<T>(kind: string, use: (folder: string) => Promise<T>): Promise<T> {
  const parent = cacheFolder("builds", kind);
  const scratch = mkdtempSync(join(parent, "scratch-"));
  try {
    return await use(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    prune(parent);
  }
}

/** Moves a finished file or folder into place. Losing the race to another process is fine: both made the same. */
export function publish(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if (!existsSync(to)) throw error;
  }
}

/** Keeps a cached folder from being pruned for another day. False if it is not there. */
export function markUsed(folder: string): boolean {
  try {
    const now = new Date();
    utimesSync(folder, now, now);
    return true;
  } catch {
    return existsSync(folder);
  }
}

function prune(parent: string): void {
  const entries = readdirSync(parent)
    .map((name) => ({ name, used: statSync(join(parent, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now() }))
    .sort((a, b) => b.used - a.used);
  const outputs = entries.filter(({ name }) => /^\w+$/.test(name));
  const kept = new Set(outputs.slice(0, alwaysKept));
  for (const entry of entries) {
    if (kept.has(entry) || Date.now() - entry.used < day) continue;
    // A JVM that has run for a day holds its jars open: POSIX keeps them readable, and Windows refuses this rename.
    const doomed = join(parent, `pruned-${process.pid}`);
    try {
      renameSync(join(parent, entry.name), doomed);
      rmSync(doomed, { recursive: true, force: true });
    } catch {
      // In use, or another process pruned it first.
    }
  }
}
