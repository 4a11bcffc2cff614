import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { afterEach, describe, it } from "mocha";
import { loadConfig } from "../../bundler/config/load.ts";
import { decode } from "../../js-runtime/wire/index.ts";
import { dunlin } from "../bundler/command-line.ts";
import { appWith, configSource } from "../bundler/sample-app.ts";
import { folderWith } from "../bundler/scratch.ts";
import { appId, cookie } from "./processes.ts";

function build(app: string, ...flags: string[]) {
  const { status, stdout, stderr } = dunlin(app, "build", "--json", ...flags);
  expect(status, stderr).to.equal(0);
  const names: string[] = JSON.parse(stdout).modules.map(({ name }: { name: string }) => name);
  const file = join(app, "dist", "app.link");
  return {
    parts: names.filter((name) => /\/(link|diag)\//.test(name)).map((name) => /(\w+\/[\w-]+)\.ts/.exec(name)?.[1]),
    settings: existsSync(file) ? decode(new Uint8Array(readFileSync(file))) : undefined,
    all: readdirSync(join(app, "dist"))
      .map((name) => readFileSync(join(app, "dist", name), "latin1"))
      .join(),
  };
}

describe("what a build holds of the dev link", function () {
  this.timeout(180_000);
  const linkedApp = (fields = "") => appWith(`cookie: "${cookie}", ${fields}`);

  it("is all of it in development, and none in a release that is written over that", () => {
    const app = linkedApp();
    const development = build(app);
    expect(development.settings).to.deep.include({ version: 1, app: appId, development: true, repl: true, cookie });
    expect(development.parts).to.include.members(["link/agent", "link/repl", "diag/diag"]);
    expect(readFileSync(join(app, "dist", "app.js"), "latin1")).to.not.include(cookie);
    const release = build(app, "--release");
    expect(release).to.deep.include({ settings: undefined, parts: [] });
    expect(release.all).to.not.include(cookie).and.not.include("eval(");
  });

  it("is what the config asks for in a release, but never a cookie or an address", () => {
    for (const [link, parts] of [
      ["{}", []],
      ["{ repl: true }", ["link/agent", "link/repl"]],
      ["{ diagnostics: true }", ["link/agent", "diag/diag", "diag/table"]],
    ] as const) {
      const release = build(linkedApp(`link: ${link}`), "--release");
      expect(release.settings).to.eql({ version: 1, app: appId, development: false, repl: link.includes("repl") });
      expect(release.parts).to.have.members(parts);
      expect(release.all).to.not.include(cookie);
    }
  });
});

describe("cookieFromEnv", () => {
  const source = configSource('cookie: cookieFromEnv("SPEC_COOKIE", "../café")').replace(
    "{ def",
    "{ cookieFromEnv, def",
  );
  const newApp = () => folderWith({ "dunlin.config.ts": source });
  const cookieOf = async (app: string) => (await loadConfig(join(app, "dunlin.config.ts"))).cookie;
  afterEach(() => delete process.env.SPEC_COOKIE);

  it("makes a random secret for each app, beside its config, that git ignores and only its owner reads", async () => {
    const [one, other] = [newApp(), newApp()];
    const secret = await cookieOf(one);
    expect(secret)
      .to.match(/^[\w-]{43}$/)
      .and.not.equal(await cookieOf(other));
    const file = join(one, ".dunlin", readdirSync(join(one, ".dunlin")).find((name) => name.endsWith(".cookie")) ?? "");
    expect(readFileSync(file, "utf8").trim()).to.equal(secret);
    if (process.platform !== "win32") expect(statSync(file).mode & 0o077).to.equal(0);
    execFileSync("git", ["init", "--quiet"], { cwd: one });
    expect(execFileSync("git", ["status", "--porcelain"], { cwd: one, encoding: "utf8" })).to.equal(
      "?? dunlin.config.ts\n",
    );
  });

  it("takes the variable if it is set, and then writes nothing", async () => {
    process.env.SPEC_COOKIE = `${cookie}\r`;
    const app = newApp();
    expect(await cookieOf(app)).to.equal(cookie);
    expect(readdirSync(app)).to.eql(["dunlin.config.ts"]);
  });

  it("refuses one that could be guessed, without repeating it", async () => {
    process.env.SPEC_COOKIE = "hunter2";
    const inConfig = folderWith({ "dunlin.config.ts": configSource('cookie: "hunter2"') });
    for (const app of [newApp(), inConfig]) {
      expect(await cookieOf(app).catch(String))
        .to.include("at least 16 characters")
        .and.not.include("hunter2");
    }
  });
});
