import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../package-root.ts";
import { UserError } from "../user-error.ts";

/** What to resolve. Classpaths of one target agree on versions; each `tool` stands alone. */
export interface Request {
  readonly target: "jvm" | "android" | "ios" | "tool";
  readonly dependencies: readonly string[];
}

/** One file of a Maven repository. Its id is `group:module:version[:classifier]@extension`, as in Gradle. */
export interface Artifact {
  readonly id: string;
  readonly sha256: string;
}

export interface Lock {
  readonly version: typeof lockVersion;
  /** Each request that was resolved, with the SHA-256 of its artifacts by id, in classpath order. */
  readonly classpaths: Readonly<Record<string, Request & { readonly artifacts: Readonly<Record<string, string>> }>>;
}

export interface Coordinates {
  readonly group: string;
  readonly module: string;
  readonly version: string;
  readonly classifier: string;
  readonly extension: string;
}

/** In place of the checksum of a file that the lock lacks. Only Maven checks such a file. */
export const unlocked = "unlocked";

export const lockVersion = 1;
export const lockFile: string = join(packageRoot, "gradle", "artifacts.lock.json");

export function readLock(file: string = lockFile): Lock {
  const lock = JSON.parse(readFileSync(file, "utf8")) as Lock;
  if (lock.version !== lockVersion) {
    throw new UserError(`${file} has format ${lock.version}, but this Dunlin reads ${lockVersion}. Reinstall Dunlin.`);
  }
  return lock;
}

/** The artifacts of the named classpaths, in order, each once. */
export function lockedArtifacts(lock: Lock, names: readonly string[]): Artifact[] {
  const entries = names.flatMap((name) => {
    const classpath = lock.classpaths[name];
    if (classpath === undefined) throw new Error(`The lock has no classpath "${name}".`);
    return Object.entries(classpath.artifacts);
  });
  return [...new Map(entries)].map(([id, sha256]) => ({ id, sha256 }));
}

export function coordinates(id: string): Coordinates {
  const parts = /^([\w.-]+):([\w.-]+):([\w.+-]+)(?::([\w.-]+))?@([\w.]+)$/.exec(id);
  if (parts === null) throw new Error(`"${id}" is not group:module:version[:classifier]@extension.`);
  const [, group = "", module = "", version = "", classifier = "", extension = ""] = parts;
  return { group, module, version, classifier, extension };
}
