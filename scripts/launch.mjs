// Runs scripts/<name>.ts, after installing the dependencies if need be. It must work with none of them present.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const [name, ...args] = process.argv.slice(2);

function packagesIn(lock) {
  const file = join(root, lock);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

/** npm records what it installed in a lock of its own, which leaves out other platforms' optional packages. */
function isInstalled() {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(
    ([path, { version, optional }]) =>
      path === "" || (installed[path] ? installed[path].version === version : optional),
  );
}

function requireSupportedNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(`Dunlin needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

requireSupportedNode();
if (!isInstalled()) {
  console.error("Installing the npm packages");
  // npm is a batch file on Windows, which only a shell can start.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", { cwd: root, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const { register } = await import("tsx/esm/api");
register();
const { runInForeground } = await import("../bundler/commands/foreground.ts");
const { sourceScript } = await import("./tasks/programs.ts");
process.chdir(root);
process.exitCode = await runInForeground(process.execPath, sourceScript(`scripts/${name}.ts`, ...args));
