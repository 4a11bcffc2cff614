import { copyFileSync, linkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeBundle } from "../../bundler/commands/bundle-files.ts";
import { findProject } from "../../bundler/config/project.ts";
import { androidLibraries } from "../../bundler/native/android/libraries.ts";
import { androidPlatform } from "../../bundler/native/android/platform.ts";
import { appNamespace } from "../../bundler/native/android/resources.ts";
import { libraryAssets } from "../../bundler/native/android/unsigned-apk.ts";
import { readZip, zip } from "../../bundler/native/android/zip.ts";
import { withScratch } from "../../bundler/native/cache.ts";
import { artifactFile } from "../../bundler/native/fetch.ts";
import { propertyValue } from "../../bundler/native/java-properties.ts";
import { compile } from "../../bundler/native/kotlinc.ts";
import { type Artifact, coordinates, lockedArtifacts } from "../../bundler/native/lock.ts";
import { readSources, type Source } from "../../bundler/native/sources.ts";
import { lockedFiles } from "../../bundler/native/toolchain.ts";
import type { CheckedBuild } from "../kotlin/checked-build.ts";
import { runJUnit, testRunner } from "../kotlin/run-tests.ts";
import type { Tally } from "../tasks/tally.ts";
import { type AndroidBuild, buildAndroid } from "./build.ts";
import { writeLinkedApp } from "./linked-app.ts";
import { writeUpdatingApp } from "./updates.ts";

/** Each app that the tests run, by its folder in the assets. */
const apps = {
  device: "specs/android/apps/device.tsx",
  dunlin: "examples/notes",
  gallery: "examples/gallery",
  order: "examples/embedding",
  probe: "specs/android/apps/probe.tsx",
  web: "specs/android/apps/web.tsx",
};

/** The shadows in specs/android/robolectric/device/StandIns.kt. */
const standIns = [
  "CameraSource",
  "Cameras",
  "PlayServices",
  "FusedSource",
  "FirebaseApps",
  "Fcm",
  "WebFeatures",
  "Chromium",
  "Recorders",
];

const tools = ["test-android", "robolectric", "robolectric-android", "robolectric-instrumented"];

/** Runs specs/android/robolectric on Android's own framework code, with the desktop's build of the same QuickJS. */
export async function runAndroidTests(build: CheckedBuild, filter: string): Promise<Tally> {
  const { toolchain, root } = build;
  const android = await buildAndroid(build, tools);
  const testing = await androidLibraries(toolchain, ["test-android", "robolectric"]);
  // Robolectric needs its own Guava, which has all that Android's has.
  const jars = [
    ...new Set([...android.libraries.jars.filter((jar) => !jar.includes("android-guava")), ...testing.jars]),
  ];
  const quickjs = (await lockedFiles(toolchain, ["core"])).filter(isQuickJs);
  const classpath = [...android.applications, ...android.library, ...quickjs, ...jars.filter((jar) => !isQuickJs(jar))];
  const sources = [...readSources(root, "specs/android/robolectric", ".kt"), ...testRunner()];
  const compiled = await compile(toolchain, {
    name: "android-test",
    sources,
    resources: [],
    args: sources.map(({ path }) => path),
    classpath: [...classpath, (await androidPlatform(toolchain)).jar],
    friends: [],
    plugins: await lockedFiles(toolchain, ["compose-plugin"]),
  });
  const framework = await lockedFiles(toolchain, ["robolectric-android"]);
  return withScratch("robolectric", async (scratch) => {
    const updates = await writeUpdatingApp(scratch);
    await writeApk(root, android, scratch);
    const instrumented = lockedArtifacts(toolchain.lock, ["robolectric-instrumented"])[0] as Artifact;
    const { module, version } = coordinates(instrumented.id);
    linkSync(artifactFile(instrumented), join(scratch, `${module}-${version}.jar`));
    const flags = [
      ...["-Drobolectric.offline=true", `-Drobolectric.dependency.dir=${scratch}`, "-Drobolectric.graphicsMode=NATIVE"],
      // A JVM refuses a class that mentions one from a later Android, where a phone would wait to see if it is used.
      ...["-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"],
      ...["jdk.internal.access", "java.io"].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
      ...updates,
    ];
    const all = [...classpath, android.linked.classes, writeSettings(android, scratch), ...framework];
    return runJUnit(build, { name: "android-test", tests: build.check(compiled), classpath: all, flags, filter });
  });
}

function isQuickJs(jar: string): boolean {
  return /quickjs.kt.(jvm|android)/.test(jar);
}

async function writeApk(root: string, { linked, libraries }: AndroidBuild, scratch: string): Promise<void> {
  for (const [folder, app] of Object.entries(apps)) {
    await writeBundle(await findProject(join(root, app)), false, join(scratch, "assets", folder));
  }
  await writeLinkedApp(root, join(scratch, "assets", "linked"));
  const files = [...readZip(linked.apk), ...libraryAssets(libraries), ...readSources(scratch, "assets")];
  writeFileSync(join(scratch, "app.apk"), zip(files));
}

/** A jar with the files that tell Robolectric which app to load, and how. */
function writeSettings({ linked }: AndroidBuild, scratch: string): string {
  copyFileSync(linked.manifest, join(scratch, "AndroidManifest.xml"));
  const app = {
    android_merged_manifest: join(scratch, "AndroidManifest.xml"),
    android_resource_apk: join(scratch, "app.apk"),
    android_custom_package: appNamespace,
  };
  const file = (path: string, values: Record<string, string>): Source => {
    const lines = Object.entries(values).map(([name, value]) => `${name}=${propertyValue(value)}\n`);
    return { path, content: Buffer.from(lines.join("")) };
  };
  const shadows = standIns.map((name) => `dev.dunlin.specs.device.${name}`).join(",");
  const device = { sdk: "35", shadows, qualifiers: "en-rUS-w390dp-h844dp-port-xhdpi" };
  const files = [file("com/android/tools/test_config.properties", app), file("robolectric.properties", device)];
  writeFileSync(join(scratch, "settings.jar"), zip(files));
  return join(scratch, "settings.jar");
}
