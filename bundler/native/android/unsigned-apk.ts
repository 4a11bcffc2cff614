import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, contentKey } from "../cache.ts";
import { readSources, type Source } from "../sources.ts";
import type { Code } from "./dex.ts";
import type { Libraries } from "./libraries.ts";
import type { Linked } from "./resources.ts";
import { readZip, zip } from "./zip.ts";

const dexFile = /^classes\d*\.dex$/;
const service = /^META-INF\/services\//;
const onlyForTools = /^META-INF\/|^DebugProbesKt\.bin$|\.(class|kotlin_builtins|kotlin_metadata|knm|pro)$/;

/** All of an APK but the app's bundle and the signature, so that a change to TypeScript leaves it as it is. */
export async function unsignedApk(
  linked: Linked,
  code: Code,
  libraries: Libraries,
  abis: readonly string[],
): Promise<string> {
  const key = contentKey([linked.apk, ...code.archives, ...libraries.archives, ...abis]);
  const folder = await cached("android-unsigned", key, async (output) => {
    const native = libraries.archives
      .flatMap((archive) => abis.flatMap((abi) => readSources(archive, `jni/${abi}`, ".so")))
      .map(({ path, content }) => ({ path: path.replace("jni/", "lib/"), content }));
    const files = [...readZip(linked.apk), ...codeFiles(code), ...libraryAssets(libraries), ...native];
    writeFileSync(join(output, "unsigned.apk"), zip(files));
  });
  return join(folder, "unsigned.apk");
}

export function libraryAssets({ archives }: Libraries): Source[] {
  return archives.flatMap((archive) => readSources(archive, "assets"));
}

/** Dex files numbered in one sequence, and Java resources, with the providers of each service joined in one list. */
function codeFiles({ archives }: Code): Source[] {
  const files = new Map<string, Uint8Array>();
  let count = 0;
  const wanted = (path: string): boolean => service.test(path) || !onlyForTools.test(path);
  for (const { path, content } of archives.flatMap((archive) => readZip(archive, wanted))) {
    const earlier = files.get(path);
    if (dexFile.test(path)) files.set(`classes${++count === 1 ? "" : count}.dex`, content);
    else if (earlier === undefined) files.set(path, content);
    else if (service.test(path)) files.set(path, Buffer.concat([earlier, Buffer.from("\n"), content]));
  }
  return [...files].map(([path, content]) => ({ path, content }));
}
