import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cacheFolder, withScratch } from "../../bundler/native/cache.ts";
import { type Catalogue, library, readCatalogue } from "../../bundler/native/catalogue.ts";
import { sha256 } from "../../bundler/native/fetch.ts";
import { findJdk } from "../../bundler/native/jdk.ts";
import { type Lock, lockFile, lockVersion } from "../../bundler/native/lock.ts";
import { artifactElements, googleGroups, googleRepository, runMaven } from "../../bundler/native/maven.ts";
import { run } from "../../bundler/native/process.ts";
import type { Progress } from "../../bundler/native/progress.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { UserError } from "../../bundler/user-error.ts";
import { requests } from "./requests.ts";

/** Resolves the catalogue with Gradle's resolver and rewrites the lock. */
export async function updateLock(progress: Progress): Promise<void> {
  const catalogue = readCatalogue();
  const wanted = Object.entries(requests(catalogue));
  progress("Resolving the catalogue with Gradle's resolver");
  const lines = wanted.map(([name, { target, dependencies }]) => [name, target, ...dependencies].join("\t"));
  const rows = await resolve(catalogue, lines);
  const classpaths: Record<string, Lock["classpaths"][string]> = {};
  for (const [name, request] of wanted) {
    const artifacts: Record<string, string> = {};
    for (const [owner, component = "", file = ""] of rows) {
      if (owner === name) artifacts[artifactId(component, file)] = await sha256(file);
    }
    classpaths[name] = { ...request, artifacts };
  }
  const lock: Lock = { version: lockVersion, classpaths };
  writeFileSync(lockFile, `${JSON.stringify(lock, null, 2)}\n`);
}

async function resolve(catalogue: Catalogue, lines: readonly string[]): Promise<string[][]> {
  const jdk = await findJdk();
  return withScratch("resolve", async (cwd) => {
    const gradle = artifactElements(`${library(catalogue, "gradle-api")}@jar`);
    const dependencies = `<dependencies><dependency>${gradle}</dependency></dependencies>`;
    const maven = await runMaven(cwd, "copy-dependencies", "<outputDirectory>gradle</outputDirectory>", dependencies);
    if (!maven.ok) throw new UserError(`Maven could not download Gradle's resolver:\n${maven.output}`);
    writeFileSync(join(cwd, "requests.tsv"), lines.join("\n"));
    const flags = ["-XX:TieredStopAtLevel=1", "--add-opens", "java.base/java.lang=ALL-UNNAMED", "-cp", "gradle/*"];
    const program = join(packageRoot, "scripts", "kotlin", "Resolve.java");
    const args = [cacheFolder("gradle"), googleRepository(), googleGroups];
    const { ok, output } = await run(jdk.java, [...flags, program, ...args], { cwd });
    if (!ok) throw new UserError(`The catalogue does not resolve, so the lock is unchanged:\n${output}`);
    return readFileSync(join(cwd, "resolved.tsv"), "utf8")
      .split("\n")
      .map((line) => line.split("\t"));
  });
}

function artifactId(component: string, file: string): string {
  const [group, module, ownVersion] = component.split(":");
  // One of Guava's variants is a file in the folder of another version.
  const [, version = ownVersion, name = ""] = /^(?:\.\.\/([^/]+)\/)?(.*)$/.exec(repositoryName(file)) ?? [];
  const stem = `${module}-${version}`;
  const rest = name.startsWith(stem) ? /^(?:-([^.]+))?\.(.+)$/.exec(name.slice(stem.length)) : null;
  if (rest === null) throw new Error(`Maven has no way to name ${name} of ${component}.`);
  return `${group}:${module}:${version}${rest[1] ? `:${rest[1]}` : ""}@${rest[2]}`;
}

/** Gradle may store a file under another name than the repository's. The module's metadata, stored nearby, has both. */
function repositoryName(file: string): string {
  type Metadata = { variants: { files?: { name: string; url: string }[] }[] };
  const versionFolder = dirname(dirname(file));
  const metadata = readdirSync(versionFolder, { recursive: true, encoding: "utf8" }).find((f) => f.endsWith(".module"));
  if (metadata === undefined) return basename(file);
  const { variants } = JSON.parse(readFileSync(join(versionFolder, metadata), "utf8")) as Metadata;
  return (
    variants.flatMap(({ files }) => files ?? []).find(({ name }) => name === basename(file))?.url ?? basename(file)
  );
}
