import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { beforeEach, describe, it } from "mocha";
import { artifactFile, fetchArtifacts } from "../../bundler/native/fetch.ts";
import { UserError } from "../../bundler/user-error.ts";
import { failureOf, rejection } from "../testing/rejection.ts";
import { installFakeMaven } from "./fake-maven.ts";
import { sandbox } from "./sandbox.ts";

const artifact = (id: string, content: string) => ({ id, sha256: createHash("sha256").update(content).digest("hex") });
const okio = artifact("com.squareup:okio:1.0@jar", "okio's bytes");
const junit = artifact("junit:junit:4.0@jar", "junit's bytes");
const lifecycle = artifact("androidx.lifecycle:lifecycle:2.0@jar", "lifecycle's bytes");
const central = { okio: "okio's bytes", junit: "junit's bytes" };
const quiet = () => {};

describe("Fetching locked artifacts", () => {
  const box = sandbox();
  beforeEach(() => {
    process.env.DUNLIN_CACHE = join(box.folder, "cache");
  });

  it("downloads them all in one run of Maven, and later only what is new", async () => {
    const maven = installFakeMaven(box.folder, { ...central, lifecycle: "lifecycle's bytes" });
    await fetchArtifacts([okio, junit], quiet);
    await fetchArtifacts([okio, junit, lifecycle], quiet);
    expect(maven.runs()).to.deep.equal(["default: okio junit", "default: lifecycle"]);
    expect(readFileSync(artifactFile(okio), "utf8")).to.equal("okio's bytes");
  });

  it("downloads once when two builds ask at the same time", async () => {
    const maven = installFakeMaven(box.folder, central);
    await Promise.all([fetchArtifacts([okio], quiet), fetchArtifacts([okio], quiet)]);
    expect(maven.runs()).to.deep.equal(["default: okio"]);
  });

  it("needs Maven only for a file that the cache lacks", async () => {
    installFakeMaven(box.folder, central);
    await fetchArtifacts([okio], quiet);
    process.env.PATH = box.folder;
    await fetchArtifacts([okio], quiet);
    const error = await rejection(fetchArtifacts([junit], quiet));
    expect(error).to.be.instanceOf(UserError);
    expect(error.message).to.include("Maven was not found. Install Maven");
  });

  it("refuses a file with the wrong checksum, and recovers when the right one is served", async () => {
    installFakeMaven(box.folder, { okio: "other bytes" });
    const error = await rejection(fetchArtifacts([okio], quiet));
    expect(error).to.be.instanceOf(UserError);
    expect(error.message).to.include(okio.id).and.include(`the lock says ${okio.sha256}`);
    expect(existsSync(artifactFile(okio))).to.equal(false);
    installFakeMaven(box.folder, central);
    await fetchArtifacts([okio], quiet);
    expect(existsSync(artifactFile(okio))).to.equal(true);
  });

  it("adds Google's repository when the default one lacks a file of Google's", async () => {
    const maven = installFakeMaven(box.folder, central, { lifecycle: "lifecycle's bytes" });
    await fetchArtifacts([lifecycle, okio], quiet);
    expect(maven.runs()).to.deep.equal(["default: okio lifecycle", "google: okio lifecycle"]);
    expect(readFileSync(artifactFile(lifecycle), "utf8")).to.equal("lifecycle's bytes");
  });

  it("names the file that no repository has, with Maven's reason", async () => {
    const maven = installFakeMaven(box.folder, { okio: central.okio });
    const message = await failureOf(fetchArtifacts([lifecycle, okio, junit], quiet));
    expect(message).to.include(`could not download ${junit.id}`).and.include("Could not find artifact junit:junit");
    expect(maven.runs()).to.have.length(1);
  });
});
