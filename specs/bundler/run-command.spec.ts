import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { before, describe, it } from "mocha";
import { desktopShell } from "../../bundler/native/desktop.ts";
import { dunlin } from "./command-line.ts";
import { appSource, configSource } from "./sample-app.ts";
import { folderWith } from "./scratch.ts";

function screenshot(source: string, ...options: string[]) {
  const root = folderWith({ "dunlin.config.ts": configSource(), "src/app.tsx": source });
  const { status, stdout, stderr } = dunlin(root, "run", "--screenshot", "new/écran 1.png", ...options);
  return { status, output: stdout + stderr, image: () => readFileSync(join(root, "new", "écran 1.png")) };
}

describe("dunlin run", () => {
  before(async function () {
    this.timeout(20 * 60_000);
    await desktopShell();
  });

  it("saves the first screen with no display, in the size and colour scheme asked for", () => {
    const light = screenshot(appSource({ setup: 'console.log("Grüße 👋");' }), "--size", "300x600");
    expect(light.status, light.output).to.equal(0);
    expect(light.output).to.include("Grüße 👋");
    const image = light.image();
    expect(image.toString("latin1", 1, 4)).to.equal("PNG");
    expect(image.readUInt32BE(20) / image.readUInt32BE(16)).to.equal(2);
    expect(screenshot(appSource(), "--size", "300x600", "--dark").image().equals(image)).to.equal(false);
  });

  it("fails with the TypeScript line when a release throws", () => {
    const { status, output } = screenshot(appSource({ setup: 'throw new Error("Kaputt 💥");' }), "--release");
    expect(status).not.to.equal(0);
    expect(output).to.include("Kaputt 💥").and.include("src/app.tsx:3");
  });

  if (process.platform === "linux") {
    it("says what to do when there is no display", () => {
      const { status, stderr } = dunlin(folderWith({ "app.tsx": appSource() }), "run", "app.tsx");
      expect(status).to.equal(1);
      expect(stderr).to.include("There is no display").and.include("--screenshot");
    });
  }
});
