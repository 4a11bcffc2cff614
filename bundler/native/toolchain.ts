import { UserError } from "../user-error.ts";
import { artifactFile, fetchArtifacts } from "./fetch.ts";
import { findJdk, type Jdk } from "./jdk.ts";
import { type Lock, lockedArtifacts, readLock } from "./lock.ts";
import type { Progress } from "./progress.ts";

/** What every step of the build works with. */
export interface Toolchain {
  readonly jdk: Jdk;
  readonly lock: Lock;
  readonly progress: Progress;
}

export async function openToolchain(progress: Progress): Promise<Toolchain> {
  return { jdk: await findJdk(), lock: readLock(), progress };
}

/** The verified files of the lock's named classpaths, downloaded if need be. */
export async function lockedFiles(toolchain: Toolchain, classpaths: readonly string[]): Promise<string[]> {
  const artifacts = lockedArtifacts(toolchain.lock, classpaths);
  await fetchArtifacts(artifacts, toolchain.progress);
  return artifacts.map(artifactFile);
}

/** The name of this machine's variant of a classpath. `purpose` completes "There is no ... for this machine". */
export function hostClasspath({ jdk: { host }, lock }: Toolchain, family: string, purpose: string): string {
  if (`${family}-${host}` in lock.classpaths) return `${family}-${host}`;
  const hosts = Object.keys(lock.classpaths)
    .filter((name) => name.startsWith(`${family}-`))
    .map((name) => name.slice(family.length + 1));
  throw new UserError(`There is no ${purpose} for this machine (${host}). There is one for: ${hosts.join(", ")}.`);
}
