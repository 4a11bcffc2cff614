import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { packageRoot } from "../../bundler/package-root.ts";
import { compilePackage, entryPoints } from "../tasks/compile.ts";
import { DeclarationFiles } from "./declaration-files.ts";
import { formatReport, usesOfAny } from "./report.ts";
import { surfaceOf } from "./surface.ts";

/** Writes a report for each entry point to api/, or with `check` compares them. Returns what is wrong. */
function updateReports(compiled: string, check: boolean): string[] {
  if (!compilePackage(compiled)) return ["The package does not compile."];
  const files = new DeclarationFiles();
  const problems: string[] = [];
  mkdirSync(join(packageRoot, "api"), { recursive: true });
  for (const [specifier, entry] of entryPoints(compiled)) {
    const surface = surfaceOf(files, entry);
    for (const name of usesOfAny(surface)) problems.push(`${specifier}: ${name} has \`any\` in its type.`);
    const report = formatReport(specifier, surface);
    const file = join(packageRoot, "api", `${specifier.replaceAll("/", "-")}.md`);
    if (!check) writeFileSync(file, report);
    else if (!existsSync(file) || readFileSync(file, "utf8").replaceAll("\r\n", "\n") !== report) {
      problems.push(`${relative(packageRoot, file)} is out of date. Run \`npm run api\` and review the change.`);
    }
  }
  return problems;
}

const { values } = parseArgs({ options: { check: { type: "boolean", default: false } } });
const compiled = mkdtempSync(join(tmpdir(), "dunlin-api-"));
try {
  for (const problem of updateReports(compiled, values.check)) {
    console.error(problem);
    process.exitCode = 1;
  }
} finally {
  rmSync(compiled, { recursive: true, force: true });
}
