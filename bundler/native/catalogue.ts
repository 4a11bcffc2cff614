import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { packageRoot } from "../package-root.ts";

/** The parts of a Gradle version catalogue that the direct build reads. */
export interface Catalogue {
  readonly versions: Readonly<Record<string, string>>;
  readonly libraries: Readonly<
    Record<string, { readonly module: string; readonly version?: { readonly ref: string } }>
  >;
  readonly bundles: Readonly<Record<string, readonly string[]>>;
}

export function readCatalogue(): Catalogue {
  return parse(readFileSync(join(packageRoot, "gradle", "libs.versions.toml"), "utf8")) as unknown as Catalogue;
}

/** `group:module:version` for a library's alias. */
export function library(catalogue: Catalogue, alias: string): string {
  const entry = catalogue.libraries[alias];
  const version = catalogue.versions[entry?.version?.ref ?? ""];
  if (entry === undefined || version === undefined) {
    throw new Error(`gradle/libs.versions.toml needs a library "${alias}" whose version.ref is in [versions].`);
  }
  return `${entry.module}:${version}`;
}

/** `group:module:version` for each library of a bundle. */
export function bundle(catalogue: Catalogue, name: string): string[] {
  const aliases = catalogue.bundles[name];
  if (aliases === undefined) throw new Error(`gradle/libs.versions.toml needs a bundle "${name}".`);
  return aliases.map((alias) => library(catalogue, alias));
}
