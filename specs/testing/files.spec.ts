import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { it } from "mocha";
import { folderWith } from "../bundler/scratch.ts";
import { allHosts, describeOn } from "./hosts.ts";

const fixture = fileURLToPath(new URL("../stored/version-1", import.meta.url));
const contents = (folder: string) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);

describeOn(allHosts, "The data folder", (open) => {
  /** Gives a function that has the app make a call, and gives its result or its error's code. */
  async function puppet(dataDir = folderWith({})) {
    const app = await open(undefined, { dataDir }, "puppet.tsx");
    return async (...order: unknown[]) => {
      app.device.calls.length = 0;
      app.device.emit("test.orders", order);
      await app.advance(0);
      const [{ value, code }] = app.device.calls.flatMap(({ method, args }) =>
        method === "test.report" ? [Object(args)] : [],
      );
      return code ?? value ?? null;
    };
  }

  it("of version 1 is read, and what is damaged or newer is kept until it is deleted", async () => {
    const dataDir = folderWith({});
    cpSync(fixture, dataDir, { recursive: true });
    const ask = await puppet(dataDir);
    const note = { title: "Café", tags: [1, true, null], at: new Date(1_700_000_000_000) };
    expect(await ask("kv.get", "note 😀")).to.eql(note);
    expect(await ask("storage.readText", "/documents/notes/a.txt")).to.equal("Café");
    expect(await ask("kv.keys")).to.eql(["", "damaged", "newer", "note 😀"]);
    for (const key of ["damaged", "newer"]) {
      expect([await ask("kv.get", key), await ask("kv.set", key, 1)]).to.eql(["failed", "failed"]);
    }
    await ask("kv.delete", "note 😀");
    await ask("kv.set", "note 😀", note);
    expect(contents(join(dataDir, "kv"))).to.eql(contents(join(fixture, "kv")));
    await ask("kv.delete", "damaged");
    await ask("kv.set", "damaged", "mended");
    expect(await ask("kv.get", "damaged")).to.equal("mended");
  });

  it("takes any text as a key", async () => {
    const ask = await puppet();
    const keys = ["", "../up", "A", "NUL", "a", "a\0b", "x".repeat(5000), "\ufeffmark", "😀"].sort();
    for (const key of keys) await ask("kv.set", key, key.length);
    expect(await ask("kv.keys")).to.eql(keys);
    for (const key of keys) expect(await ask("kv.get", key)).to.equal(key.length);
  });

  it("can move, and a saved path still opens", async () => {
    const parent = folderWith({});
    const path = await (await puppet(join(parent, "old")))("storage.write", "/documents/é 😀/a.txt", "kept");
    renameSync(join(parent, "old"), join(parent, "new"));
    expect(await (await puppet(join(parent, "new")))("storage.readText", path)).to.equal("kept");
  });

  it("lets no path out, and no name that some system refuses", async () => {
    const parent = folderWith({ "outside/secret.txt": "secret" });
    mkdirSync(join(parent, "data", "documents"), { recursive: true });
    symlinkSync(join(parent, "outside"), join(parent, "data", "documents", "link"), "junction");
    const ask = await puppet(join(parent, "data"));
    const names = [
      "..",
      "../../outside/secret.txt",
      ".",
      "..\\a",
      "a\0",
      "C:a",
      "nul",
      "COM1.txt",
      "a.",
      "a ",
      "é".repeat(128),
    ];
    const paths = ["", "/", "documents/a", "/kv/a", "/staging", "/Documents/a", "/documents/link/secret.txt"];
    for (const path of [...paths, ...names.map((name) => `/documents/${name}`)]) {
      const codes = [
        await ask("storage.read", path),
        await ask("storage.write", path, "x"),
        await ask("storage.delete", path),
      ];
      expect(codes, path).to.eql(["invalid", "invalid", "invalid"]);
    }
    await ask("storage.delete", "/documents");
    expect(readFileSync(join(parent, "outside", "secret.txt"), "utf8")).to.equal("secret");
  });

  it("tells files from folders", async () => {
    const ask = await puppet();
    const steps = [
      [[], "list", "/temp"],
      ["notFound", "list", "/temp/a"],
      ["/temp/a/b", "write", "/temp//a/b/", "text"],
      ["/temp/c", "copy", "/temp/a/b", "/temp/c"],
      ["/temp/c", "copy", "/temp/c", "/temp/c"],
      ["/temp/c", "move", "/temp/c", "/temp/c"],
      ["invalid", "write", "/temp/c", 5],
      ["invalid", "write", "/temp/a", "x"],
      ["invalid", "write", "/temp/c/d", "x"],
      ["notFound", "read", "/temp/c/d"],
      [null, "delete", "/temp/c/d"],
      ["invalid", "read", "/temp/a"],
      ["invalid", "list", "/temp/c"],
      ["invalid", "copy", "/temp/a", "/temp/e"],
      ["invalid", "move", "/temp/a", "/temp/a/e"],
      ["invalid", "move", "/temp/a", "/temp/c"],
      ["invalid", "move", "/temp", "/cache/e"],
      ["/cache/x/y", "move", "/temp/a", "/cache/x/y"],
      ["text", "readText", "/cache/x/y/b"],
      [["/temp/c"], "list", "/temp"],
      [null, "delete", "/cache/x"],
      [[], "list", "/cache"],
    ] as const;
    for (const [expected, method, ...args] of steps) {
      expect(await ask(`storage.${method}`, ...args), `${method} ${args}`).to.eql(expected);
    }
    expect(await ask("storage.stat", "/temp/c")).to.include({
      name: "c",
      path: "/temp/c",
      size: 4,
      isDirectory: false,
    });
  });

  it("has text in UTF-8 or UTF-16, and refuses to guess at other bytes", async () => {
    const texts = {
      efbbbfc3a9: "é",
      fffee9003dd800de: "é😀",
      feff00e9: "é",
      "": "",
      c3: "invalid",
      fffe41: "invalid",
      fffe3dd8: "invalid",
    };
    const ask = await puppet();
    for (const [hex, text] of Object.entries(texts)) {
      await ask("storage.write", "/temp/a", new Uint8Array(Buffer.from(hex, "hex")));
      expect(await ask("storage.readText", "/temp/a"), hex).to.equal(text);
    }
  });
});
