import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect } from "chai";
import { before, describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { filesBelow } from "../../scripts/tasks/files.ts";
import { installedTool } from "../../scripts/tasks/programs.ts";
import { appSource, configSource } from "../bundler/sample-app.ts";
import { folderWith } from "../bundler/scratch.ts";

const compilerOptions = {
  strict: true,
  noEmit: true,
  target: "es2023",
  lib: ["es2023"],
  module: "nodenext",
  jsx: "react-jsx",
  jsxImportSource: "dunlin",
  types: ["dunlin/globals"],
};

const appFiles = {
  "package.json": '{ "type": "module" }',
  "dunlin.config.ts": configSource(),
  "src/app.tsx": appSource({ setup: 'setTimeout(() => console.log("later"), 1);' }),
  "src/wrong.tsx": appSource({ view: "<Text colour={1}>Hello</Text>" }),
  "driver.ts":
    'import { launch } from "dunlin/testing"; export const texts: string[] = [...(await (await launch("a")).texts())];',
  "tsconfig.json": JSON.stringify({ compilerOptions, files: ["src/app.tsx", "dunlin.config.ts", "driver.ts"] }),
  "tsconfig.wrong.json": JSON.stringify({ compilerOptions, files: ["src/wrong.tsx"] }),
  "app.spec.js": `import assert from "node:assert";
    import { launch } from "dunlin/testing";
    for (const host of ["node", "quickjs", "compose"]) {
      it(host, async () => {
        const app = await launch("src/app.tsx", { host });
        assert.ok((await app.texts()).includes("Hello 👋"));
        await app.close();
      });
    }`,
};

describe("the packed package, in an app outside the checkout", function () {
  this.timeout(20 * 60_000);
  let app: string;
  let installed: string;
  let manifest: { bin: { dunlin: string }; dependencies: object };

  function node(...args: string[]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: app, encoding: "utf8" });
    return { status, output: stdout + stderr };
  }

  before(() => {
    app = folderWith(appFiles);
    const env = { ...process.env, npm_config_pack_destination: app, npm_config_ignore_scripts: "false" };
    const packed = spawnSync("npm pack --silent", { cwd: packageRoot, env, shell: true, encoding: "utf8" });
    expect(packed.status, packed.stdout + packed.stderr).to.equal(0);
    execFileSync("tar", ["-xzf", packed.stdout.trim().split("\n").at(-1) ?? ""], { cwd: app });
    installed = join(app, "node_modules", "dunlin");
    mkdirSync(dirname(installed));
    renameSync(join(app, "package"), installed);
    manifest = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
    for (const name of Object.keys(manifest.dependencies)) {
      const link = join(app, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(packageRoot, "node_modules", name), link, "junction");
    }
  });

  it("holds no tests, scripts or TypeScript sources", () => {
    const files = filesBelow(installed).map((file) => relative(installed, file).replaceAll(sep, "/"));
    expect(files).to.include("LICENSE");
    expect(files.filter((file) => /Test\/|^(dist\/)?(specs|scripts)\/|(?<!\.d)\.tsx?$/.test(file))).to.deep.equal([]);
  });

  it("builds the app, with no development code in a release", () => {
    const { status, output } = node(join(installed, manifest.bin.dunlin), "build", "--release");
    expect(status, output).to.equal(0);
    expect(output).not.to.include("warning");
    expect(readFileSync(join(app, "dist", "app.js"), "utf8").includes("DEV:")).to.equal(false);
    const { sources } = JSON.parse(readFileSync(join(app, "dist", "app.js.map"), "utf8"));
    expect(sources).to.include.members(["src/app.tsx", "dunlin/js-runtime/boot.js"]);
  });

  it("has declarations that check, with no types from Node or the DOM, and that catch a mistake", () => {
    expect(node(...installedTool("typescript", "-p", "."))).to.deep.equal({ status: 0, output: "" });
    expect(node(...installedTool("typescript", "-p", "tsconfig.wrong.json")).output).to.include("colour");
  });

  it("shows the app in the desktop shell, built from the Kotlin that it ships", () => {
    const { status, output } = node(join(installed, manifest.bin.dunlin), "run", "--screenshot", "first.png");
    expect(status, output).to.equal(0);
    expect(existsSync(join(app, "first.png"))).to.equal(true);
  });

  it("runs a mocha spec on every host", () => {
    const { status, output } = node(...installedTool("mocha", "--no-config", "--timeout", "120000", "app.spec.js"));
    expect(status, output).to.equal(0);
    expect(output).to.include("3 passing");
  });
});
