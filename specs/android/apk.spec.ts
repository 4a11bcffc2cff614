import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { before, describe, it } from "mocha";
import { aapt2 } from "../../bundler/native/android/aapt2.ts";
import { allCapabilities } from "../../bundler/native/android/capabilities.ts";
import { apkTool } from "../../bundler/native/android/java-programs.ts";
import { compileApplication } from "../../bundler/native/android/kotlin.ts";
import { readZip } from "../../bundler/native/android/zip.ts";
import { jdkTool } from "../../bundler/native/jdk.ts";
import { openToolchain, type Toolchain } from "../../bundler/native/toolchain.ts";
import { packageRoot } from "../../bundler/package-root.ts";
import { sourceScript } from "../../scripts/tasks/programs.ts";
import { png } from "../app/widgets/pictures.ts";
import { appSource } from "../bundler/sample-app.ts";
import { folderWith, writeFiles } from "../bundler/scratch.ts";
import { definedClasses, storedOffsets } from "./apk-reader.ts";

const name = `Tom & Zoë's <Notes> "100%s" \\n  @home 📝`;
const password = "s3cret $HOME 'x";
const counter = appSource({
  setup: "const state = store({ count: 0 });",
  view: "<Button onTap={() => state.count++}>Count: {state.count}</Button>",
}).replace("Text }", "Button, store }");

function config(fields: object = {}): string {
  const android = { keystore: "keys/upload ë.p12", alias: "upload", storePasswordEnv: "STORE_PASSWORD" };
  const own = { name, id: "com.example.counter", version: "2.1", buildNumber: 7, entry: "app.tsx", icon: "icon.png" };
  return `export default ${JSON.stringify({ ...own, linkHosts: ["example.com"], signing: { android }, ...fields })};`;
}

describe("dunlin build android", function () {
  this.timeout(30 * 60_000);
  const home = folderWith({});
  const app = folderWith({
    "dunlin.config.ts": config(),
    "app.tsx": counter,
    "icon.png": png(48),
    "keys/.keep": "",
  });
  const apks = {
    notes: join(home, "notes", "app-debug.apk"),
    gallery: join(home, "gallery", "app-debug.apk"),
    counter: join(app, "dist", "app-release.apk"),
  };
  let toolchain: Toolchain;
  let releaseLog: string;

  function build(args: string[], variables: object = {}) {
    const env = { ...process.env, ANDROID_USER_HOME: home, STORE_PASSWORD: password, ...variables };
    const spy = ["--import", new URL("record-commands.mjs", import.meta.url).href];
    const command = [...spy, ...sourceScript("bundler/main.ts", "build", "android", ...args)];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: app, env, encoding: "utf8" });
    return { status, stdout, log: stdout + stderr };
  }

  function succeed(...args: string[]) {
    const result = build(args);
    expect(result.status, result.log).to.equal(0);
    return result;
  }

  async function dump(what: string, apk: string, ...more: string[]): Promise<string> {
    return execFileSync(await aapt2(toolchain), ["dump", what, ...more, apk], { encoding: "utf8" });
  }

  const permissions = (badging: string) =>
    [...badging.matchAll(/^uses-permission: name='(.*?)'/gm)].map(([, it]) => it);
  const file = (apk: string, path: string) => Buffer.from(readZip(apk, (each) => each === path)[0]?.content ?? "");

  before(async () => {
    toolchain = await openToolchain(() => {});
    const keytool = ["-genkeypair", "-keystore", "made.p12", "-storepass:env", "PASSWORD", "-alias", "upload"];
    const options = { cwd: app, env: { ...process.env, PASSWORD: password }, stdio: "pipe" } as const;
    execFileSync(jdkTool(toolchain.jdk.home, "keytool"), [...keytool, "-keyalg", "RSA", "-dname", "CN=Tom"], options);
    writeFiles(app, { "keys/upload ë.p12": readFileSync(join(app, "made.p12")) });
    for (const example of ["notes", "gallery"])
      succeed(join(packageRoot, "examples", example), "--out", join(home, example));
    releaseLog = succeed("--release", "--abi", "arm64-v8a").log;
  });

  it("signs debug builds with the user's debug key, and a release with the config's", async () => {
    const tampered = readFileSync(apks.counter);
    const at = (storedOffsets(apks.counter).get("lib/arm64-v8a/libquickjs.so") ?? 0) + 1000;
    tampered.writeUInt8(tampered.readUInt8(at) ^ 1, at);
    const copies = { ...Object.values(apks).map((apk) => readFileSync(apk)), 3: tampered };
    const cwd = folderWith(copies as Record<string, Buffer>);
    const libraries = (await apkTool(toolchain, "SignApk")).classpath[1] as string;
    const args = ["-cp", libraries, join(packageRoot, "specs", "android", "VerifyApk.java"), ...Object.keys(copies)];
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    const signers = execFileSync(toolchain.jdk.java, args, { cwd, env, encoding: "utf8" }).trim().split(/\r?\n/);
    const debug = "CN=Android Debug,O=Android,C=US";
    expect(signers).to.deep.equal([debug, debug, "CN=Tom", "invalid"]);
    expect(existsSync(join(home, "debug.keystore"))).to.equal(true);
  });

  it("stores native code on 16 KB pages, and the resource table on a word", () => {
    for (const apk of Object.values(apks)) {
      const offsets = storedOffsets(apk);
      const libraries = readZip(apk, (path) => path.endsWith(".so")).map(({ path }) => path);
      expect([...offsets.keys()]).to.include.members(["resources.arsc", "lib/arm64-v8a/libquickjs.so", ...libraries]);
      for (const [path, offset] of offsets) expect(offset % (path.endsWith(".so") ? 16384 : 4), path).to.equal(0);
    }
  });

  it("describes each example to Android as its config does", async () => {
    for (const [example, label] of [
      ["notes", "Notes"],
      ["gallery", "Gallery"],
    ] as const) {
      const badging = await dump("badging", apks[example]);
      expect(badging).to.include(`package: name='dev.dunlin.${example}' versionCode='1' versionName='1.0.0'`);
      expect(badging)
        .to.match(/^minSdkVersion:'24'/m)
        .and.include("targetSdkVersion:'36'");
      expect(badging).to.include(`application-label:'${label}'`).and.include("application-debuggable");
      expect(badging).to.include("launchable-activity: name='dev.dunlin.app.MainActivity'");
      expect(badging).to.include("native-code: 'arm64-v8a' 'armeabi-v7a' 'x86' 'x86_64'");
    }
  });

  it("gives a release its name unchanged, its version, its icon and its links", async () => {
    const badging = await dump("badging", apks.counter);
    expect(badging).to.include("name='com.example.counter' versionCode='7' versionName='2.1'");
    // aapt2 prints a backslash before each backslash and double quote.
    expect(badging).to.include(`application-label:'${name.replace(/["\\]/g, "\\$&")}'`);
    expect(badging)
      .to.match(/^native-code: 'arm64-v8a'\r?$/m)
      .and.not.include("debuggable");
    expect(file(apks.counter, "res/drawable-nodpi-v4/app_picture.png").equals(png(48))).to.equal(true);
    expect(await dump("xmltree", apks.counter, "--file", "AndroidManifest.xml")).to.match(/host\(\w+\)="example.com"/);
  });

  it("keeps a release counter for arm64 within 4 MB, with its source map beside it and not inside", () => {
    expect(statSync(apks.counter).size).to.be.at.most(4_000_000);
    expect(readZip(apks.counter, (path) => path.startsWith("assets/dunlin")).map(({ path }) => path)).to.deep.equal([
      "assets/dunlin/app.js",
    ]);
    for (const map of ["js.map", "mapping.txt"])
      expect(existsSync(join(app, "dist", `app-release.${map}`))).to.equal(true);
  });

  it("asks for the network only if the bundle can use it, and for nothing else", async () => {
    // AndroidX has each app define this one for itself. It grants nothing outside the app, and no user sees it.
    const own = "com.example.counter.DYNAMIC_RECEIVER_NOT_EXPORTED_PERMISSION";
    expect(permissions(await dump("badging", apks.counter))).to.deep.equal([own]);
    expect(permissions(await dump("badging", apks.gallery))).to.include("android.permission.INTERNET");
  });

  it("gives a debug build the dev link, and a release no cookie, cleartext or code for it", async () => {
    const traces = async (apk: string) => {
      const manifest = await dump("xmltree", apk, "--file", "AndroidManifest.xml");
      const code = Buffer.concat(readZip(apk, (path) => path.endsWith(".dex")).map(({ content }) => content));
      return {
        settings: file(apk, "assets/dunlin/app.link").includes("cookie"),
        repl: file(apk, "assets/dunlin/app.js").includes("link.questions"),
        cleartext: manifest.includes("usesCleartextTraffic"),
        pairing: /scheme\(\w+\)="dunlin\./.test(manifest),
        handshake: code.includes("it does not speak the dev link"),
        starter: definedClasses(apk).has("dev/dunlin/android/AndroidLinkStarter"),
      };
    };
    const [debug, release] = [await traces(apks.notes), await traces(apks.counter)];
    expect(Object.entries(debug).filter(([, found]) => !found)).to.deep.equal([]);
    expect(Object.entries(release).filter(([, found]) => found)).to.deep.equal([]);
  });

  it("has the code, libraries and permissions of the capabilities that the config declares, and of no other", async () => {
    const libraries = [
      "androidx/camera",
      "androidx/media3",
      "androidx/biometric",
      "androidx/webkit",
      "com/google/zxing",
      "com/google/firebase",
      "com/google/android/gms",
    ];
    const contents = async (apk: string) => {
      const types = [...definedClasses(apk).keys()];
      const modules = types.flatMap((type) => /^dev\/dunlin\/capabilities\/(\w+)\//.exec(type)?.[1] ?? []);
      const manifest = await dump("xmltree", apk, "--file", "AndroidManifest.xml");
      return {
        modules: [...new Set(modules)].sort(),
        entries: [...manifest.matchAll(/="dev\.dunlin\.capabilities\.(\w+)\.\w+Module"/g)].map(([, it]) => it).sort(),
        libraries: libraries.filter((library) => types.some((type) => type.startsWith(library))),
        permissions: permissions(await dump("badging", apk))
          .flatMap((it) => /^android\.permission\.(.*)/.exec(it ?? "")?.[1] ?? [])
          .sort(),
      };
    };
    const few = ["alerts", "notifications", "photos"];
    expect(await contents(apks.notes)).to.deep.equal({
      modules: few,
      entries: few,
      libraries: [],
      permissions: ["INTERNET", "POST_NOTIFICATIONS", "RECEIVE_BOOT_COMPLETED", "SCHEDULE_EXACT_ALARM"],
    });
    const all = [...allCapabilities].sort();
    const gallery = await contents(apks.gallery);
    expect(gallery).to.deep.include({ modules: all, entries: all, libraries });
    expect(gallery.permissions).to.have.members([
      ...[
        "INTERNET",
        "ACCESS_NETWORK_STATE",
        "WAKE_LOCK",
        "CAMERA",
        "RECORD_AUDIO",
        "USE_BIOMETRIC",
        "USE_FINGERPRINT",
      ],
      ...["ACCESS_COARSE_LOCATION", "ACCESS_FINE_LOCATION", "POST_NOTIFICATIONS", "RECEIVE_BOOT_COMPLETED"],
      // aapt2 lists the second because Android grants it with the first.
      ...["WRITE_EXTERNAL_STORAGE", "READ_EXTERNAL_STORAGE", "SCHEDULE_EXACT_ALARM"],
    ]);
  });

  it("shrinks away nothing that QuickJS's native code looks up", () => {
    const native = file(apks.counter, "lib/arm64-v8a/libquickjs.so");
    const mentions = (text: string): boolean => native.includes(`${text}\0`, 0, "latin1");
    const [whole, shrunk] = [definedClasses(apks.notes), definedClasses(apks.counter)];
    // Kotlin passes these two classes to the native code, which so has no need to name them.
    const passed = ["kotlin/UByteArray", "kotlin/Unit"];
    const named = [...whole.keys()].filter((type) => passed.includes(type) || (/dokar/.test(type) && mentions(type)));
    const wanted = named.flatMap((type) =>
      (whole.get(type) ?? [])
        .filter((member) => {
          const [name = "", descriptor = "", isNative] = member.split(" ");
          if (type === "kotlin/Unit") return name === "INSTANCE";
          return isNative !== undefined || (mentions(name) && mentions(descriptor));
        })
        .map((member) => `${type} ${member}`),
    );
    expect(wanted).to.include.members([
      "kotlin/UByteArray storage [B",
      "com/dokar/quickjs/QuickJs newRuntime ()J native",
    ]);
    expect(wanted.join()).to.include("MemoryUsage <init>");
    const kept = new Set(named.flatMap((type) => shrunk.get(type)?.map((member) => `${type} ${member}`) ?? []));
    expect(wanted.filter((member) => !kept.has(member))).to.deep.equal([]);
    expect(shrunk.size).to.be.below(whole.size / 2);
    expect([...shrunk.keys()]).to.include("dev/dunlin/app/MainActivity");
  });

  it("dexes the icons that the renderer names, and not Material's thousands of others", () => {
    const icons = [...definedClasses(apks.notes).keys()].filter((type) => type.includes("/material/icons/"));
    expect(icons).to.include("androidx/compose/material/icons/outlined/WifiKt").and.have.length.below(600);
  });

  it("only bundles and signs after a change to TypeScript alone, in a release too", () => {
    writeFileSync(join(app, "app.tsx"), counter.replace("Count:", "Tally:"));
    const { stdout, log } = succeed("--release", "--abi", "arm64-v8a", "--json", "--out", "again");
    expect(file(JSON.parse(stdout).file, "assets/dunlin/app.js").toString()).to.include("Tally:");
    const started = log.split("\n").filter((line) => line.startsWith("started: "));
    expect(started.filter((line) => !/esbuild|-XshowSettings| SignApk/.test(line))).to.deep.equal([]);
  });

  it("shows the keystore's password in no command line and no log", () => {
    const wrong = build(["--release"], { STORE_PASSWORD: `${password}!`, DUNLIN_DEBUG: "1" });
    expect(wrong.log).to.include("The password does not open");
    for (const log of [releaseLog, wrong.log]) {
      expect(log).to.match(/^started: .* SignApk/m);
      expect(log).to.not.include("s3cret").and.not.include(btoa(password).slice(0, 12));
    }
  });

  const android = { keystore: "made.p12", alias: "upload", storePasswordEnv: "STORE_PASSWORD" };
  const refusals: [message: string, fields: object, ...args: string[]][] = [
    ['--abi has "arm64", which is not an ABI', {}, "--abi", "arm64"],
    ["but there is no file", { icon: "absent.png" }],
    ["there is no file", { signing: { android: { ...android, keystore: "absent.jks" } } }],
    ["storePasswordEnv names is not set", { signing: { android: { ...android, storePasswordEnv: "UNSET_HERE" } } }],
    ['has no private key called "other"', { signing: { android: { ...android, alias: "other" } } }],
    ['does not open the key "upload"', { signing: { android: { ...android, keyPasswordEnv: "ANDROID_USER_HOME" } } }],
    ["is not a PKCS12 or JKS keystore", { signing: { android: { ...android, keystore: "app.tsx" } } }],
  ];
  for (const [message, fields, ...args] of refusals) {
    it(`says "${message}" before it builds, and keeps the last APK`, () => {
      const before = readFileSync(apks.counter);
      writeFileSync(join(app, "dunlin.config.ts"), config(fields));
      const { status, log } = build(["--release", ...args]);
      writeFileSync(join(app, "dunlin.config.ts"), config());
      expect(status).to.equal(1);
      expect(log).to.include(message).and.not.include("Linking").and.not.include("    at ");
      expect(readFileSync(apks.counter).equals(before)).to.equal(true);
    });
  }

  it("compiles against Android's public API only", async () => {
    const code = `fun probe(activity: android.app.Activity) {
      activity.finish()
      activity.getActivityToken()
      android.app.ActivityThread.currentApplication()
      java.awt.Color.RED
    }`;
    const compiling = compileApplication(
      toolchain,
      "android-hidden",
      [{ path: "A.kt", content: Buffer.from(code) }],
      [],
    );
    const message = await compiling.then(() => "", String);
    const unresolved = [...message.matchAll(/unresolved reference '(\w+)'/g)].map(([, word]) => word);
    expect(unresolved).to.deep.equal(["getActivityToken", "ActivityThread", "Color"]);
  });
});
