import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { describeJdk, findJdk } from "../../bundler/native/jdk.ts";
import { readLock } from "../../bundler/native/lock.ts";
import { hostClasspath } from "../../bundler/native/toolchain.ts";
import { failureOf } from "../testing/rejection.ts";
import { sandbox } from "./sandbox.ts";

describe("Finding a JDK", () => {
  const box = sandbox();
  const settings = (version: string, os = "Linux", arch = "amd64") =>
    Object.entries({ "java.home": box.folder, "java.specification.version": version, "os.name": os, "os.arch": arch })
      .map(([name, value]) => `    ${name} = ${value}\r\n`)
      .join("");

  function jdkOn(os: string, arch: string) {
    mkdirSync(join(box.folder, "bin"), { recursive: true });
    for (const name of ["jar", "jar.exe"]) writeFileSync(join(box.folder, "bin", name), "");
    return describeJdk(settings("21", os, arch));
  }

  it("says what to install when there is none", async () => {
    expect(await failureOf(findJdk({ PATH: box.folder }))).to.include("No JDK was found. Install JDK 17");
  });

  it("names a JAVA_HOME that holds no Java", async () => {
    expect(await failureOf(findJdk({ JAVA_HOME: box.folder }))).to.include(`JAVA_HOME is ${box.folder}`);
  });

  it("refuses an old Java, and a bare runtime", () => {
    expect(() => describeJdk(settings("1.8"))).to.throw("is version 8. Install JDK 17");
    expect(() => describeJdk(settings("11"))).to.throw("is version 11. Install JDK 17");
    expect(() => describeJdk(settings("17"))).to.throw("only a runtime, not a JDK");
  });

  it("picks native libraries by the JVM's system and processor", () => {
    const skia = (os: string, arch: string) =>
      hostClasspath({ jdk: jdkOn(os, arch), lock: readLock(), progress() {} }, "skia", "Compose runtime");
    expect(skia("Mac OS X", "aarch64")).to.equal("skia-macos-arm64");
    expect(skia("Mac OS X", "x86_64")).to.equal("skia-macos-x64");
    expect(skia("Windows 11", "amd64")).to.equal("skia-windows-x64");
    expect(() => skia("FreeBSD", "amd64")).to.throw("There is no Compose runtime for this machine (freebsd-x64)");
  });
});
