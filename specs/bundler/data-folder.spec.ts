import { homedir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { dataFolder } from "../../bundler/commands/data-folder.ts";

describe("An app's data folder", () => {
  it("is named after its id, where each system keeps such things", () => {
    expect(dataFolder("a.b", {}, "linux")).to.equal(join(homedir(), ".local/share/dunlin/a.b"));
    expect(dataFolder("a.b", { XDG_DATA_HOME: "/data" }, "linux")).to.equal(join("/data/dunlin/a.b"));
    expect(dataFolder("a.b", {}, "darwin")).to.equal(join(homedir(), "Library/Application Support/dunlin/a.b"));
    expect(dataFolder("a.b", { LOCALAPPDATA: "/local" }, "win32")).to.equal(join("/local/dunlin/Data/a.b"));
  });
});
