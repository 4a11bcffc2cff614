import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../bundler/package-root.ts";
import { DeclarationFiles } from "./api/declaration-files.ts";
import { compilePackage, entryPoints } from "./tasks/compile.ts";
import { filesBelow } from "./tasks/files.ts";

const dist = join(packageRoot, "dist");
rmSync(dist, { recursive: true, force: true });
if (!compilePackage(dist)) process.exit(1);

// The other declarations describe internals that `exports` does not let anyone import.
const reachable = new DeclarationFiles().reachableFrom([...entryPoints(dist).values()]);
for (const file of filesBelow(dist)) {
  if (file.endsWith(".d.ts") && !reachable.has(file)) rmSync(file);
}
chmodSync(join(dist, "bundler", "main.js"), 0o755);
