import { chmodSync } from "node:fs";
import { join } from "node:path";
import { cached, contentKey } from "../cache.ts";
import { library, readCatalogue } from "../catalogue.ts";
import { artifactFile, fetchArtifacts } from "../fetch.ts";
import { type Artifact, lockedArtifacts, unlocked } from "../lock.ts";
import { writeSources } from "../sources.ts";
import { hostClasspath, type Toolchain } from "../toolchain.ts";
import { readZip } from "./zip.ts";

/** The lock has only the build for Linux. Those for macOS and Windows each serve both x64 and arm64. */
export function aapt2Artifact(toolchain: Toolchain): Artifact {
  const classifier = { macos: "osx", windows: "windows" }[toolchain.jdk.host.replace(/-.*/, "")];
  if (classifier) return { id: `${library(readCatalogue(), "aapt2")}:${classifier}@jar`, sha256: unlocked };
  const classpath = hostClasspath(toolchain, "aapt2", "Android resource compiler");
  return lockedArtifacts(toolchain.lock, [classpath])[0] as Artifact;
}

/** The aapt2 program for this machine. */
export async function aapt2(toolchain: Toolchain): Promise<string> {
  const artifact = aapt2Artifact(toolchain);
  await fetchArtifacts([artifact], toolchain.progress);
  const jar = artifactFile(artifact);
  const name = process.platform === "win32" ? "aapt2.exe" : "aapt2";
  const folder = await cached("aapt2", contentKey([jar]), async (output) => {
    writeSources(output, readZip(jar));
    chmodSync(join(output, name), 0o755);
  });
  return join(folder, name);
}
