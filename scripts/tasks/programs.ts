import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../bundler/package-root.ts";

/** Node's arguments for running one of the project's TypeScript files, against the sources and not `dist/`. */
export function sourceScript(path: string, ...args: string[]): string[] {
  return ["--conditions=dunlin-source", "--import", import.meta.resolve("tsx"), join(packageRoot, path), ...args];
}

/** Node's arguments for running the command of an installed package. That needs no shell, on Windows either. */
export function installedTool(name: string, ...args: string[]): string[] {
  const folder = join(packageRoot, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { bin: Record<string, string> };
  return [join(folder, Object.values(bin)[0] ?? ""), ...args];
}
