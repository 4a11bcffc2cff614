import { readFileSync } from "node:fs";
import { unzipSync, type Zippable, zipSync } from "fflate";
import type { Source } from "../sources.ts";

/** Android maps these straight from the APK. */
const uncompressed = /^resources\.arsc$|\.(so|png)$/;

/** The files of an archive whose paths `wanted` accepts. The others are not inflated. */
export function readZip(file: string, wanted: (path: string) => boolean = () => true): Source[] {
  const entries = unzipSync(readFileSync(file), { filter: ({ name }) => !name.endsWith("/") && wanted(name) });
  return Object.entries(entries).map(([path, content]) => ({ path, content }));
}

/** An archive whose bytes depend only on its files. Of two with the same path, the later wins. */
export function zip(files: readonly Source[]): Uint8Array {
  const entries: Zippable = {};
  for (const { path, content } of files) entries[path] = [content, { level: uncompressed.test(path) ? 0 : 6 }];
  return zipSync(entries, { mtime: new Date(1981, 0, 1) });
}
