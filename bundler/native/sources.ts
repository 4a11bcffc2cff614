import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A file's bytes at one moment. Hashing and compiling the same bytes keeps an edit during a build out of the cache. */
export interface Source {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly content: Uint8Array;
}

/** A Kotlin source set, and the more general ones whose declarations it sees. */
export interface SourceSet {
  readonly name: string;
  readonly refines: readonly string[];
}

/** Every file under `root/folder`, in a stable order, with paths relative to `root`. Hidden files are left out. */
export function readSources(root: string, folder: string, suffix = ""): Source[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith("."))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = folder === "" ? entry.name : `${folder}/${entry.name}`;
      if (entry.isDirectory()) return readSources(root, path, suffix);
      return path.endsWith(suffix) ? [{ path, content: readFileSync(join(root, path)) }] : [];
    });
}

export function writeSources(root: string, sources: readonly Source[]): void {
  for (const { path, content } of sources) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** The Kotlin files of a module's source sets, and the compiler arguments that keep those sets apart. */
export function readSourceSets(
  root: string,
  module: string,
  sets: readonly SourceSet[],
): { sources: Source[]; args: string[] } {
  const read = sets.map((set) => ({ ...set, files: readSources(root, `${module}/src/${set.name}/kotlin`, ".kt") }));
  const args = read.flatMap(({ name, refines, files }) => [
    `-Xfragments=${name}`,
    ...refines.map((general) => `-Xfragment-refines=${name}:${general}`),
    ...files.flatMap(({ path }) => [`-Xfragment-sources=${name}:${path}`, path]),
  ]);
  return {
    sources: read.flatMap(({ files }) => files),
    args: ["-Xexpect-actual-classes", "-Xmulti-platform", ...args],
  };
}
