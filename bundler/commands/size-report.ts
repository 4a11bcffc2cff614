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
  readonly warnings: readonly string[];
}

const mostRows = 10;

export function sizeReport({ code, modules, warnings }: Bundle, file: string, release: boolean): SizeReport {
  const gzipBytes = gzipSync(code).length;
  return { version: 1, file, map: `${file}.map`, release, bytes: code.length, gzipBytes, modules, warnings };
}

/** The total, then the largest parts: each of the app's files, and each package as a whole. */
export function formatSizeReport(report: SizeReport, shownFile: string): string {
  const sizes = new Map<string, number>();
  for (const { name, bytes } of report.modules) {
    const part = /^(dunlin|node_modules\/(@[^/]+\/)?[^/]+)(?=\/)/.exec(name)?.[0] ?? name;
    sizes.set(part, (sizes.get(part) ?? 0) + bytes);
  }
  const parts = [...sizes].sort(([, a], [, b]) => b - a);
  const rest = parts.length > mostRows + 1 ? parts.splice(mostRows) : [];
  if (rest.length > 0) parts.push([`${rest.length} more`, rest.reduce((sum, [, bytes]) => sum + bytes, 0)]);
  const mode = report.release ? "release" : "development";
  return [
    `${shownFile}  ${kibibytes(report.bytes)}, ${kibibytes(report.gzipBytes)} gzipped (${mode})`,
    ...parts.map(([part, bytes]) => `${kibibytes(bytes).padStart(12)}  ${part}`),
  ].join("\n");
}

function kibibytes(bytes: number): string {
  return `${(bytes / 1024).toFixed(1)} KiB`;
}
