import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { findProject } from "../config/project.ts";
import { writeLinkSettings } from "../link/settings.ts";
import { bundleManifest } from "../native/android/manifest.ts";
import { needsNetwork } from "../native/android/network.ts";
import { replaceFile } from "../replace-file.ts";
import { UserError } from "../user-error.ts";
import { writeBundle } from "./bundle-files.ts";
import { formatSizeReport, sizeReport } from "./size-report.ts";

export interface BuildOptions {
  readonly release?: boolean;
  readonly out?: string;
  readonly androidManifest?: string;
  readonly json?: boolean;
}

/** How a bundle begins, in one part or in two. */
const bundleStart = /^("use strict";\s*\(\(\)\s?=>|\/\*dunlin-runtime \d+\*\/)/;

/** `dunlin build`. */
export async function build(entry: string | undefined, options: BuildOptions): Promise<void> {
  const { release = false, out, androidManifest, json } = options;
  const project = await findProject(entry);
  const folder = resolve(out ?? join(project.config ? project.root : ".", "dist"));
  const file = join(folder, "app.js");
  if (existsSync(file) && !bundleStart.test(readFileSync(file, "latin1"))) {
    throw new UserError(`${file} is not a bundle, so it was left alone. Move it, or choose another folder with --out.`);
  }
  const built = await writeBundle(project, release, folder);
  writeLinkSettings(project, built, release, folder);
  if (androidManifest !== undefined) {
    mkdirSync(dirname(androidManifest), { recursive: true });
    replaceFile(androidManifest, bundleManifest(needsNetwork(built, project.config, release)));
  }
  const report = sizeReport(built, file, release);
  console.log(json ? JSON.stringify(report, null, 2) : formatSizeReport(report, relative(".", file)));
}
