import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../bundler/package-root.ts";

const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

/** Node's arguments for running one of the project's TypeScript files, against the sources and not `dist/`. */
export function sourceScript(path: string, ...args: string[]): string[] {
  return ["--conditions=dunlin-source", "--import", tsx, join(packageRoot, path), ...args];
}

/** Node's arguments for running the command of an installed package. That needs no shell, on Windows either. */
export function installedTool(name: string, ...args: string[]): string[] {
  const folder = join(packageRoot, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { bin: Record<string, string> };
  return [join(folder, Object.values(bin)[0] ?? ""), ...args];
}
