import { gzipSync } from "node:zlib";
import type { Bundle, ModuleSize } from "../bundle/index.ts";

/** What `dunlin build --json` prints. */
export interface SizeReport {
  readonly version: 1;
  readonly file: string;
  readonly map: string;
  readonly release: boolean;
  readonly bytes: number;
  readonly gzipBytes: number;
  readonly modules: readonly ModuleSize[];
  /** The files beside the bundle, largest first. */
  readonly assets: readonly { readonly name: string; readonly source: string; readonly bytes: number }[];
  readonly warnings: readonly string[];
}

type Part = readonly [name: string, bytes: number];

const mostRows = 10;

export function sizeReport(bundle: Bundle, file: string, release: boolean): SizeReport {
  const { code, modules, warnings } = bundle;
  const assets = bundle.assets
    .map(({ name, source, content }) => ({ name, source, bytes: content.length }))
    .sort((a, b) => b.bytes - a.bytes);
  const gzipBytes = gzipSync(code).length;
  return { version: 1, file, map: `${file}.map`, release, bytes: code.length, gzipBytes, modules, assets, warnings };
}

/** The total, then the largest parts: each of the app's files, and each package as a whole. Then the assets. */
export function formatSizeReport(report: SizeReport, shownFile: string): string {
  const sizes = new Map<string, number>();
  for (const { name, bytes } of report.modules) {
    const part = /^(dunlin|node_modules\/(@[^/]+\/)?[^/]+)(?=\/)/.exec(name)?.[0] ?? name;
    sizes.set(part, (sizes.get(part) ?? 0) + bytes);
  }
  const assets = report.assets.map(({ source, bytes }): Part => [source, bytes]);
  const mode = report.release ? "release" : "development";
  return [
    `${shownFile}  ${kibibytes(report.bytes)}, ${kibibytes(report.gzipBytes)} gzipped (${mode})`,
    ...largest([...sizes]),
    ...(assets.length > 0 ? [`assets  ${kibibytes(total(assets))}`, ...largest(assets)] : []),
  ].join("\n");
}

function largest(all: readonly Part[]): string[] {
  const parts = all.toSorted(([, a], [, b]) => b - a);
  const rest = parts.length > mostRows + 1 ? parts.splice(mostRows) : [];
  if (rest.length > 0) parts.push([`${rest.length} more`, total(rest)]);
  return parts.map(([part, bytes]) => `${kibibytes(bytes).padStart(12)}  ${part}`);
}

function total(parts: readonly Part[]): number {
  return parts.reduce((sum, [, bytes]) => sum + bytes, 0);
}

function kibibytes(bytes: number): string {
  return `${(bytes / 1024).toFixed(1)} KiB`;
}
