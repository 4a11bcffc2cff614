import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { useShell } from "./built-shell.ts";

describe("The desktop shell's screenshot command", () => {
  const { folder, start } = useShell();
  const out = join(folder, "shots", "first.png");

  it("saves the first screen with no display, and caches the bytecode", async () => {
    const cache = join(folder, "cache");
    const shell = start("screenshot", ["--out", out, "--size", "300x500", "--color-scheme", "dark", "--cache", cache], {
      DISPLAY: undefined,
    });
    expect(await shell.status, shell.output).to.equal(0);
    expect(shell.output).to.include("desktop 300x500 dark").and.include("home shown é😀");
    const png = readFileSync(out);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).to.eql([600, 1000]);
    expect(readdirSync(cache)).to.not.eql([]);
  });

  it("fails when the app reports an error, which it prints with its TypeScript line", async () => {
    const shell = start("screenshot", ["--out", out, "--link", "/broken"]);
    expect(await shell.status).to.equal(1);
    expect(shell.output).to.include("Broken é😀").and.include("specs/desktop/app.tsx:17:");
  });

  it("says when there is no bundle", async () => {
    const shell = start("screenshot", ["--out", out, "--bundle", join(folder, "absent")]);
    expect(await shell.status).to.equal(2);
    expect(shell.output).to.include("app.js cannot be read").and.not.include("Exception");
  });
});
