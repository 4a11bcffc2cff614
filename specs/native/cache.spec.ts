import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { beforeEach, describe, it } from "mocha";
import { cached, cacheFolder, cacheRoot, contentKey } from "../../bundler/native/cache.ts";
import { failureOf } from "../testing/rejection.ts";
import { sandbox } from "./sandbox.ts";

const writing = (text: string) => async (folder: string) => writeFileSync(join(folder, "out"), text);
const output = (folder: string) => readFileSync(join(folder, "out"), "utf8");

function age(path: string, days: number) {
  const then = new Date(Date.now() - days * 86_400_000);
  utimesSync(path, then, then);
}

describe("The build cache", () => {
  const box = sandbox();
  beforeEach(() => {
    process.env.DUNLIN_CACHE = box.folder;
  });

  it("follows each system's convention unless DUNLIN_CACHE is set", () => {
    expect(cacheRoot({}, "linux")).to.equal(join(homedir(), ".cache", "dunlin"));
    expect(cacheRoot({ XDG_CACHE_HOME: "x" }, "linux")).to.equal(join("x", "dunlin"));
    expect(cacheRoot({}, "darwin")).to.equal(join(homedir(), "Library", "Caches", "dunlin"));
    expect(cacheRoot({ LOCALAPPDATA: "x" }, "win32")).to.equal(join("x", "dunlin", "Cache"));
    expect(cacheRoot({ DUNLIN_CACHE: box.folder }, "darwin")).to.equal(box.folder);
  });

  it("says what to do when its folder cannot be made", () => {
    writeFileSync(join(box.folder, "v1"), "");
    expect(() => cacheFolder("builds")).to.throw("Set DUNLIN_CACHE to a writable folder");
  });

  it("tells apart inputs that differ only in where they are split", () => {
    expect(contentKey(["ab", "c"])).to.not.equal(contentKey(["a", "bc"]));
  });

  it("makes an output once for each key", async () => {
    await cached("kind", "a", writing("first"));
    expect(output(await cached("kind", "a", writing("second")))).to.equal("first");
    expect(output(await cached("kind", "b", writing("third")))).to.equal("third");
  });

  it("keeps nothing from a failed build", async () => {
    const failing = async (folder: string) => {
      await writing("half")(folder);
      throw new Error("compile error");
    };
    expect(await failureOf(cached("kind", "a", failing))).to.equal("compile error");
    expect(readdirSync(cacheFolder("builds", "kind"))).to.deep.equal([]);
  });

  it("makes a second build of the same thing wait for the first, and says so", async () => {
    const lines: string[] = [];
    const slow = cached("kind", "a", (folder) => sleep(20).then(() => writing("first")(folder)));
    const second = await cached("kind", "a", writing("second"), (line) => lines.push(line));
    expect(output(second)).to.equal("first");
    expect(second).to.equal(await slow);
    expect(lines).to.deep.equal(["Waiting for another process that is building kind"]);
  });

  it("takes over from a build that was killed", async () => {
    const lock = join(cacheFolder("builds", "kind"), "a.lock");
    writeFileSync(lock, "");
    age(lock, 0.001);
    expect(output(await cached("kind", "a", writing("again")))).to.equal("again");
  });

  it("prunes what has not been used for a day, but for the newest four", async () => {
    const keys = ["a", "b", "c", "d", "e", "f"];
    const folders = await Promise.all(keys.map((key) => cached("kind", key, writing(key))));
    expect(folders.filter(existsSync)).to.have.length(6);
    for (const [index, folder] of folders.entries()) age(folder, 10 - index);
    age(cacheFolder("builds", "kind", "scratch-abandoned"), 2);
    await cached("kind", "a", writing("a"));
    await cached("kind", "g", writing("g"));
    expect(readdirSync(cacheFolder("builds", "kind")).sort()).to.deep.equal(["a", "e", "f", "g"]);
  });
});
