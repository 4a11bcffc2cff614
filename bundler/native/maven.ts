import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { UserError } from "../user-error.ts";
import { coordinates } from "./lock.ts";
import { type Finished, run } from "./process.ts";

const plugin = { groupId: "org.apache.maven.plugins", artifactId: "maven-dependency-plugin", version: "3.8.1" };

/** The groups that Google's repository serves, as a whole-string pattern that Java reads too. */
export const googleGroups = "(androidx|com\\.android|com\\.google\\.android|com\\.google\\.firebase)(\\..*)?";

export function googleRepository(): string {
  return process.env.DUNLIN_GOOGLE_REPOSITORY || "https://dl.google.com/dl/android/maven2";
}

/** Runs a goal of Maven's dependency plugin in `folder`, on a project with these XML sections. */
export async function runMaven(folder: string, goal: string, configuration: string, sections = ""): Promise<Finished> {
  const windows = process.platform === "win32";
  const script = windows ? "mvn.cmd" : "mvn";
  if (!(process.env.PATH ?? "").split(delimiter).some((entry) => existsSync(join(entry.replaceAll('"', ""), script)))) {
    throw new UserError("Maven was not found. Install Maven 3.6.3 or later and put its mvn on PATH.");
  }
  const identity = {
    modelVersion: "4.0.0",
    groupId: "dev.dunlin",
    artifactId: "fetch",
    version: "1",
    packaging: "pom",
  };
  const build = `<build><plugins><plugin>${elements(plugin)}<configuration>${configuration}</configuration></plugin></plugins></build>`;
  writeFileSync(join(folder, "pom.xml"), `<project>${elements(identity)}${sections}${build}</project>`);
  // Windows runs a .cmd only through its shell. Everything variable is in the POM, so no argument needs quoting.
  const args = ["--batch-mode", "--quiet", "--update-snapshots", `${Object.values(plugin).join(":")}:${goal}`];
  const env = { ...process.env, MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ""}` };
  return run(windows ? (process.env.ComSpec ?? "cmd.exe") : script, windows ? ["/d", "/c", script, ...args] : args, {
    cwd: folder,
    env,
  });
}

/** The XML elements that name an artifact in a POM. */
export function artifactElements(id: string): string {
  const { group, module, version, classifier, extension } = coordinates(id);
  return elements({ groupId: group, artifactId: module, version, type: extension, ...(classifier && { classifier }) });
}

export function elements(values: Readonly<Record<string, string>>): string {
  const escaped = (text: string): string => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, text]) => `<${name}>${escaped(text)}</${name}>`)
    .join("");
}
