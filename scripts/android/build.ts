import { join } from "node:path";
import { findConfiguredProject } from "../../bundler/config/project.ts";
import { prefetchAndroid } from "../../bundler/native/android/apk.ts";
import { appResources } from "../../bundler/native/android/app-resources.ts";
import {
  androidClasspaths,
  applicationSources,
  compileApplication,
  compileLibrary,
} from "../../bundler/native/android/kotlin.ts";
import { androidLibraries, type Libraries } from "../../bundler/native/android/libraries.ts";
import { appManifest } from "../../bundler/native/android/manifest.ts";
import { type Linked, linkResources } from "../../bundler/native/android/resources.ts";
import type { CheckedBuild } from "../kotlin/checked-build.ts";

/** The application modules, by the name of their build. */
export const applications = { "android-app": "androidApp", "android-embedding": "examples/embedding" };

/** All of our Android code, compiled, with the manifest and resources of the notes app. */
export interface AndroidBuild {
  readonly library: readonly string[];
  readonly applications: readonly string[];
  readonly libraries: Libraries;
  readonly linked: Linked;
}

/** @param tools the lock's classpaths that the caller will need too */
export async function buildAndroid(build: CheckedBuild, tools: readonly string[]): Promise<AndroidBuild> {
  const { toolchain } = build;
  await prefetchAndroid(toolchain, tools);
  const library = (await compileLibrary(toolchain)).map((compiled) => build.check(compiled));
  const jars: string[] = [];
  for (const [name, folder] of Object.entries(applications)) {
    jars.push(build.check(await compileApplication(toolchain, name, applicationSources(folder), library)));
  }
  const notes = await findConfiguredProject(join(build.root, "examples", "notes"));
  const { config } = notes;
  const app = { config, manifest: appManifest(config, true), res: appResources(notes), debuggable: true };
  const libraries = await androidLibraries(toolchain, androidClasspaths());
  return { library, applications: jars, libraries, linked: await linkResources(toolchain, app, libraries) };
}
