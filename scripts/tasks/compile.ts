import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { packageRoot } from "../../bundler/package-root.ts";
import { filesBelow } from "./files.ts";
import { installedTool } from "./programs.ts";

/** Writes the package's JavaScript and declarations to `folder`, laid out like the sources. False if tsc failed. */
export function compilePackage(folder: string): boolean {
  const args = installedTool("typescript", "-p", "tsconfig.build.json", "--outDir", folder);
  const { status } = spawnSync(process.execPath, args, { cwd: packageRoot, stdio: ["ignore", 2, 2] });
  // tsc reads hand-written declarations but does not copy them.
  for (const file of filesBelow(join(packageRoot, "js-runtime"))) {
    if (file.endsWith(".d.ts")) cpSync(file, join(folder, relative(packageRoot, file)));
  }
  if (status !== 0) return false;
  // It also points a reference to one of them back at the source, which is not shipped.
  const globals = join(folder, "js-runtime", "globals", "types.d.ts");
  writeFileSync(globals, readFileSync(globals, "utf8").replace(/(?<=<reference path=")[^"]*\//g, "./"));
  return true;
}

/** Each name that can be imported, such as `dunlin/testing`, with its declaration file in a compiled `folder`. */
export function entryPoints(folder: string): Map<string, string> {
  const manifest = readFileSync(join(packageRoot, "package.json"), "utf8");
  const { exports } = JSON.parse(manifest) as { exports: Record<string, { types?: string }> };
  const entries = new Map<string, string>();
  for (const [path, { types }] of Object.entries(exports)) {
    if (types) entries.set(`dunlin${path.slice(1)}`, join(folder, relative("dist", types)));
  }
  return entries;
}
