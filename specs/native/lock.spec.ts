import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { readCatalogue } from "../../bundler/native/catalogue.ts";
import { coordinates, lockedArtifacts, lockFile, readLock } from "../../bundler/native/lock.ts";
import { requests } from "../../scripts/kotlin/requests.ts";
import { sandbox } from "./sandbox.ts";

describe("The lock of Kotlin artifacts", () => {
  const box = sandbox();
  const lock = readLock();
  const catalogue = readCatalogue();
  const classpaths = Object.entries(lock.classpaths);
  const locked = Object.fromEntries(classpaths.map(([name, { artifacts, ...request }]) => [name, request]));
  const all = lockedArtifacts(lock, Object.keys(lock.classpaths));

  it("was made from the catalogue as it is now", () => {
    expect(locked, "run `scripts/kotlin.ts lock`").to.deep.equal(requests(catalogue));
  });

  it("no longer matches once a version in the catalogue changes", () => {
    const edited = { ...catalogue, versions: { ...catalogue.versions, okio: "0.0.1" } };
    expect(locked).to.not.deep.equal(requests(edited));
  });

  it("holds each library at the very version that the catalogue names", () => {
    for (const [name, { target, dependencies, artifacts }] of classpaths) {
      const files = Object.keys(artifacts).map(coordinates);
      // Kotlin/Native brings its own standard library, and on Android JetBrains' Compose stands for Google's.
      const standIns = { ios: /:kotlin-stdlib:/, android: /^org\.jetbrains\.(compose|androidx)\./ }[target as string];
      for (const dependency of dependencies.filter((each) => !standIns?.test(each))) {
        const [group, module = "", version] = dependency.split(/[:@]/);
        const variants = ["", "-jvm", "-desktop", "-android", "-iosarm64"].map((suffix) => module + suffix);
        const found = files.find((file) => file.group === group && variants.includes(file.module));
        expect(found?.version, `${dependency} on ${name}`).to.equal(version);
      }
    }
  });

  it("has one version of each library across the classpaths of the JVM, and of Android", () => {
    for (const platform of ["jvm", "android"]) {
      const names = classpaths.filter(([, { target }]) => target === platform).map(([name]) => name);
      const modules = lockedArtifacts(lock, names).map(({ id }) => id.split(":", 2).join(":"));
      expect(modules).to.deep.equal([...new Set(modules)]);
    }
  });

  it("has Skia for six desktops, at the version that Compose uses", () => {
    const skia = all.map(({ id }) => coordinates(id)).filter(({ group }) => group === "org.jetbrains.skiko");
    expect(skia.filter(({ module }) => module.startsWith("skiko-awt-runtime"))).to.have.length(6);
    expect([...new Set(skia.map(({ version }) => version))]).to.deep.equal([catalogue.versions.skiko]);
  });

  it("has a SHA-256 for every artifact and names no repository", () => {
    for (const { id, sha256 } of all) expect(sha256, id).to.match(/^[0-9a-f]{64}$/);
    expect(readFileSync(lockFile, "utf8")).to.not.include("/");
  });

  it("is refused in a format that this version does not know", () => {
    const file = join(box.folder, "lock.json");
    writeFileSync(file, JSON.stringify({ ...lock, version: 2 }));
    expect(() => readLock(file)).to.throw("has format 2, but this Dunlin reads 1");
  });
});
