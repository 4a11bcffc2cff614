import { existsSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { dunlin } from "../bundler/command-line.ts";
import { appSource, configSource } from "../bundler/sample-app.ts";
import { type Files, folderWith, writeFiles } from "../bundler/scratch.ts";
import { blackPng } from "./png.ts";

const manifest = "app/src/main/AndroidManifest.xml";

function appWith(fields = "", files: Files = {}): string {
  return folderWith({ "dunlin.config.ts": configSource(fields), "src/app.tsx": appSource(), ...files });
}

function native(app: string): { written: string[]; removed: string[]; kept: string[] } {
  const { status, stdout, stderr } = dunlin(app, "native", "--json");
  expect(status, stderr).to.equal(0);
  const { folder, ...changes } = JSON.parse(stdout).android;
  expect(folder).to.equal(join(app, "android"));
  return changes;
}

const read = (app: string, path: string): string => readFileSync(join(app, "android", path), "utf8");

describe("dunlin native, for Android", () => {
  it("writes a thin project that points at the app and at Dunlin, and changes nothing when run again", () => {
    const app = appWith('signing: { android: { keystore: "clé.jks", alias: " a\\\\b", storePasswordEnv: "PASS" } }');
    const { written } = native(app);
    expect(written.filter((path) => path.endsWith(".kt"))).to.have.length(1);
    const properties = read(app, "gradle.properties");
    expect(properties).to.include("dunlin.app=..\ndunlin.id=com.example.cafe\ndunlin.version=1.0.0\n");
    expect(properties).to.include("dunlin.keystore=../cl\\u00e9.jks\ndunlin.alias=\\u0020a\\u005cb\n");
    const home = JSON.parse(`"${/^dunlin\.home=(.*)$/m.exec(properties)?.[1]}"`);
    expect(resolve(app, "android", home)).to.equal(packageRoot);
    const named = [...read(app, "settings.gradle.kts").matchAll(/dunlinHome\.resolve\("(.*?)"\)/g)];
    expect(named.map(([, path = ""]) => existsSync(join(packageRoot, path)))).to.deep.equal([true, true, true]);
    const settings = [
      ...read(app, "app/build.gradle.kts").matchAll(/(?:setting\("(\w+)"\)\.get\(\)|password\("(\w+)"\))/g),
    ];
    expect(settings).to.have.length(9);
    for (const [, name, secret] of settings) expect(properties).to.include(`\ndunlin.${name ?? secret}=`);
    expect(read(app, "app/src/main/res/values/strings.xml")).to.include('"Café ☕"');
    expect(native(app)).to.deep.equal({ written: [], removed: [], kept: [] });
  });

  it("follows the config, whatever Git has done to line ends", () => {
    const app = appWith("", { "icon.png": blackPng(8) });
    native(app);
    writeFiles(app, {
      [`android/${manifest}`]: read(app, manifest).replaceAll("\n", "\r\n"),
      "dunlin.config.ts": configSource('icon: "icon.png", scheme: "cafe"'),
    });
    expect(native(app)).to.deep.equal({
      written: [manifest, "app/src/main/res/drawable-nodpi/app_picture.png"],
      removed: ["app/src/main/res/drawable/app_picture.xml"],
      kept: [],
    });
    expect(read(app, manifest)).to.include('android:scheme="cafe"');
  });

  it("never overwrites a file that the user wrote, edited or deleted, and names those that are out of date", () => {
    const app = appWith("", { "android/build.gradle.kts": "// mine" });
    expect(native(app).kept).to.deep.equal(["build.gradle.kts"]);
    rmSync(join(app, "android", ".gitignore"));
    writeFiles(app, { [`android/${manifest}`]: "edited", "dunlin.config.ts": configSource('scheme: "cafe"') });
    expect(native(app)).to.deep.equal({ written: [], removed: [], kept: [manifest, "build.gradle.kts"] });
    expect([read(app, manifest), read(app, "build.gradle.kts")]).to.deep.equal(["edited", "// mine"]);
  });

  const refusals: Record<string, [fields: string, files: Files]> = {
    "was written by a newer Dunlin": ["", { "android/dunlin-files.json": '{ "version": 2, "files": {} }' }],
    "is damaged": ["", { "android/dunlin-files.json": "<<<<<<< HEAD" }],
    "it is 8x4": ['icon: "icon.png"', { "icon.png": blackPng(8, 4) }],
    "not a whole PNG": ['icon: "icon.png"', { "icon.png": blackPng(8).subarray(0, 40) }],
  };
  for (const [message, [fields, files]] of Object.entries(refusals)) {
    it(`says "${message}", and writes nothing`, () => {
      const app = appWith(fields, files);
      const { status, stderr } = dunlin(app, "native");
      expect([status, existsSync(join(app, "android", "app"))]).to.deep.equal([1, false]);
      expect(stderr).to.include(message);
    });
  }
});
