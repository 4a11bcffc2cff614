import { existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { png } from "../app/widgets/pictures.ts";
import { dunlin } from "../bundler/command-line.ts";
import { appWith, configSource } from "../bundler/sample-app.ts";
import { type Files, writeFiles } from "../bundler/scratch.ts";
import { writtenProject } from "../native/written-project.ts";

const { native, read } = writtenProject("android");
const manifest = "app/src/main/AndroidManifest.xml";

function googleServices(...ids: string[]): string {
  const client = ids.map((id, index) => ({
    client_info: { mobilesdk_app_id: `1:12:android:${index}`, android_client_info: { package_name: id } },
    api_key: [{ current_key: `key<${index}` }],
  }));
  return JSON.stringify({ project_info: { project_number: "12", project_id: "cafe" }, client });
}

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
    expect(named.map(([, path = ""]) => existsSync(join(packageRoot, path)))).to.deep.equal(Array(5).fill(true));
    const settings = [
      ...read(app, "app/build.gradle.kts").matchAll(/(?:setting\("(\w+)"\)\.get\(\)|password\("(\w+)"\))/g),
    ];
    expect(settings).to.have.length(10);
    for (const [, name, secret] of settings) expect(properties).to.include(`\ndunlin.${name ?? secret}=`);
    expect(read(app, "app/src/main/res/values/strings.xml")).to.include('"Café ☕"');
    expect(native(app)).to.deep.equal({ written: [], removed: [], kept: [] });
  });

  it("names the modules that the config declares, and asks for the network only if one of them does", () => {
    const removed = 'android.permission.INTERNET" tools:node="remove"';
    const app = appWith('capabilities: { camera: "To scan" }');
    native(app);
    expect(read(app, "gradle.properties")).to.include("\ndunlin.capabilities=camera\n");
    expect(read(app, manifest)).to.include(removed);
    writeFiles(app, {
      "dunlin.config.ts": configSource('capabilities: { push: "For news" }, firebase: "services.json"'),
      "services.json": `\uFEFF${googleServices("com.example.other", "com.example.cafe")}`,
    });
    native(app);
    expect(read(app, "gradle.properties")).to.include("\ndunlin.capabilities=notifications,push\n");
    expect(read(app, manifest)).to.not.include(removed);
    const strings = [...read(app, "app/src/main/res/values/strings.xml").matchAll(/name="(\w+)".*>"(.*)"</g)];
    expect(Object.fromEntries(strings.map(([, name, text]) => [name, text]))).to.deep.equal({
      app_name: "Café ☕",
      google_app_id: "1:12:android:1",
      google_api_key: "key&lt;1",
      gcm_defaultSenderId: "12",
      project_id: "cafe",
    });
  });

  it("follows the config, whatever Git has done to line ends", () => {
    const app = appWith("", { "icon.png": png(8) });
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

  const push = 'capabilities: { push: "For news" }, firebase: "services.json"';
  const refusals: Record<string, [fields: string, files: Files]> = {
    "was written by a newer Dunlin": ["", { "android/dunlin-files.json": '{ "version": 2, "files": {} }' }],
    "is damaged": ["", { "android/dunlin-files.json": "<<<<<<< HEAD" }],
    "but there is no file": [push, {}],
    "is not a google-services.json": [push, { "services.json": "null" }],
    "has no Android app with the id com.example.cafe": [push, { "services.json": googleServices("com.example.b") }],
    "has no usable project_id": [push, { "services.json": googleServices("com.example.cafe").replace('"cafe"', "7") }],
    "it is 8x4": ['icon: "icon.png"', { "icon.png": png(8, 4) }],
    "not a whole PNG": ['icon: "icon.png"', { "icon.png": png(8).subarray(0, 40) }],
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
