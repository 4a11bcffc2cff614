import { spawnSync } from "node:child_process";
import { copyFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { before, describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { compilePackage } from "../../scripts/tasks/compile.ts";
import { installedTool } from "../../scripts/tasks/programs.ts";
import { type Files, folderWith } from "../bundler/scratch.ts";
import { codeBlocks, pages } from "./pages.ts";

const tsconfig = {
  extends: join(packageRoot, "tsconfig.base.json"),
  compilerOptions: {
    noEmit: true,
    customConditions: [],
    types: ["dunlin/globals"],
    module: "preserve",
    moduleDetection: "force",
  },
};

/**
 * Each TypeScript block as a file in a folder named after its page, padded so that its line numbers are the page's.
 * A first line such as `// src/app.tsx` names the file, so that the page's other blocks can import it.
 */
function exampleFiles(file: string, page: string): [string, string][] {
  return codeBlocks(file)
    .filter(({ language }) => ["ts", "tsx", "typescript"].includes(language))
    .map(({ language, code, line }) => {
      const name = /^\s*\/\/ ([\w./-]+\.tsx?)\n/.exec(code)?.[1] ?? `line-${line}.${language === "tsx" ? "tsx" : "ts"}`;
      return [`${page}/${name}`, "\n".repeat(line - 1) + code];
    });
}

function typeErrors(files: Files) {
  const folder = folderWith({
    ...files,
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify(tsconfig),
  });
  const installed = join(folder, "node_modules", "dunlin");
  expect(compilePackage(join(installed, "dist")), "the package compiles").to.equal(true);
  copyFileSync(join(packageRoot, "package.json"), join(installed, "package.json"));
  symlinkSync(join(packageRoot, "node_modules", "@types"), join(folder, "node_modules", "@types"), "junction");
  const args = installedTool("typescript", "-p", ".", "--pretty", "false");
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return (stdout + stderr).split(/\r?\n(?=\S)/).filter(Boolean);
}

describe("the code in the docs", () => {
  const examples = new Map(pages.map(({ file, name }) => [name, exampleFiles(file, name)]));
  const mistake = 'import { Text } from "dunlin"; export const wrong = <Text colour="red">Hi</Text>;';
  let errors: string[];

  before(() => {
    errors = typeErrors({ ...Object.fromEntries([...examples.values()].flat()), "mistake.tsx": mistake });
  });

  it("is checked against the real API, which refuses a mistake", () => {
    const others = errors.filter((error) => !pages.some(({ name }) => error.startsWith(`${name}/`)));
    expect(others.join("\n")).to.match(/^mistake\.tsx.*colour/s);
    expect(others).to.have.length(1);
  });

  for (const [page, files] of examples) {
    if (files.length === 0) continue;
    it(`compiles, in ${page}`, () => {
      expect(new Map(files).size, "blocks with different names").to.equal(files.length);
      expect(errors.filter((error) => error.startsWith(`${page}/`))).to.deep.equal([]);
    });
  }
});
