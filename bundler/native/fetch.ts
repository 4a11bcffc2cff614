import { createHash } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../user-error.ts";
import { cacheFolder, publish, withScratch } from "./cache.ts";
import { exclusively } from "./exclusive.ts";
import { type Artifact, coordinates, unlocked } from "./lock.ts";
import { artifactElements, elements, googleGroups, googleRepository, runMaven } from "./maven.ts";
import type { Progress } from "./progress.ts";

/** Maven's error, and the artifact that it names, if any. */
interface Failure {
  readonly reason: string;
  readonly artifact: Artifact | undefined;
}

/** Where an artifact is kept. A locked file gets there only once verified, and the name holds the checksum. */
export function artifactFile(artifact: Artifact): string {
  return join(cacheFolder("artifacts"), fileName(artifact));
}

/** Downloads and verifies those artifacts that the cache lacks. Maven is not needed when it has them all. */
export async function fetchArtifacts(artifacts: readonly Artifact[], progress: Progress): Promise<void> {
  const lacking = (): Artifact[] => artifacts.filter((artifact) => !existsSync(artifactFile(artifact)));
  if (lacking().length === 0) return;
  const fetchLacking = async (): Promise<void> => {
    const wanted = lacking();
    if (wanted.length === 0) return;
    progress(`Downloading ${wanted.length} ${wanted.length === 1 ? "file" : "files"} with Maven (only needed once)`);
    // Maven stops at the first file it cannot find. With Google's last, the default repository has by then put all the
    // others in Maven's local one, so a second run asks Google only for its own.
    const ordered = [...wanted.filter((each) => !isGoogles(each)), ...wanted.filter(isGoogles)];
    let failure = await download(ordered, "");
    if (failure?.artifact !== undefined && isGoogles(failure.artifact)) {
      const google = elements({ id: "google", url: googleRepository() });
      failure = await download(ordered, `<repositories><repository>${google}</repository></repositories>`);
    }
    if (failure === undefined) return;
    throw new UserError(
      `Maven could not download ${failure.artifact?.id ?? "what the build needs"}. ` +
        `Check the network and Maven's proxy or mirror settings.\n${failure.reason}`,
    );
  };
  await exclusively(join(cacheFolder(), "fetch.lock"), fetchLacking, () => progress("Waiting for another download"));
}

export async function sha256(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest("hex");
}

function download(artifacts: readonly Artifact[], repositories: string): Promise<Failure | undefined> {
  return withScratch("download", async (folder) => {
    const items = artifacts.map(
      (each) =>
        `<artifactItem>${artifactElements(each.id)}${elements({ destFileName: fileName(each) })}</artifactItem>`,
    );
    const configuration = `<outputDirectory>files</outputDirectory><artifactItems>${items.join("")}</artifactItems>`;
    const { ok, output } = await runMaven(folder, "copy", configuration, repositories);
    if (!ok) {
      const reason = output.split(/\r?\n/).find((line) => line.includes("ERROR")) ?? output.trim();
      return { reason, artifact: artifacts.find(({ id }) => reason.includes(`${id.split(":", 2).join(":")}:`)) };
    }
    for (const artifact of artifacts) await admit(artifact, join(folder, "files", fileName(artifact)));
    return undefined;
  });
}

async function admit(artifact: Artifact, file: string): Promise<void> {
  const actual = await sha256(file);
  if (actual !== artifact.sha256 && artifact.sha256 !== unlocked) {
    const { group, module, version } = coordinates(artifact.id);
    throw new UserError(
      `${artifact.id} has the SHA-256 ${actual}, but the lock says ${artifact.sha256}, so it was not used. ` +
        `Delete ${join(...group.split("."), module, version)} from Maven's local repository (~/.m2/repository) ` +
        "and try again. If it happens again, your Maven mirror serves a different file.",
    );
  }
  publish(file, artifactFile(artifact));
}

function fileName(artifact: Artifact): string {
  const { module, version, extension } = coordinates(artifact.id);
  return `${module}-${version}-${artifact.sha256.slice(0, 16)}.${extension}`;
}

function isGoogles(artifact: Artifact): boolean {
  return new RegExp(`^${googleGroups}$`).test(coordinates(artifact.id).group);
}
