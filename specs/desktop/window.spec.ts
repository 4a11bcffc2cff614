import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { folderWith } from "../bundler/scratch.ts";
import { embedAndPublish } from "../updates/published-app.ts";
import { serveFolder } from "../updates/static-server.ts";
import { useShell } from "./built-shell.ts";
import { useDisplay } from "./display.ts";

describe("The desktop shell's window", function () {
  this.timeout(180_000);
  const display = useDisplay();
  const { start } = useShell();

  const xdotool = (...args: string[]) =>
    execFileSync("xdotool", args, {
      env: { ...process.env, DISPLAY: display() },
      encoding: "utf8",
      timeout: 60_000,
    }).trim();

  it("answers real clicks, keys, Escape and resizing", async () => {
    const shell = start("window", [], { DISPLAY: display() });
    await shell.prints("home shown é😀");
    expect(shell.output).to.include("desktop 390x844 light");
    const window = xdotool("search", "--sync", "--onlyvisible", "--name", "^Preview spec$");
    const click = () =>
      xdotool("windowfocus", "--sync", window, "mousemove", "--window", window, "195", "400", "click", "1");

    // The app logs a screen before the window has drawn it, so a click may come too early.
    await shell.prints("editor shown", click);
    await shell.prints("focused", click);
    xdotool("type", "Hi there");
    await shell.prints("typed Hi there");

    xdotool("key", "Escape");
    await shell.prints("home shown");
    xdotool("key", "Escape");
    await shell.prints("Back has nothing left to close");

    xdotool("windowsize", window, "500", "600");
    await shell.prints("desktop 500x600 light");
    expect(shell.output).to.not.include("error:");
  });

  it("applies an update, and starts it again with no server", async () => {
    const root = folderWith({});
    const site = await serveFolder(join(root, "site"));
    const args = ["--bundle", join(root, "dist"), "--data", join(root, "data")];
    try {
      const setup = "void updates.download().then(updates.apply);";
      await embedAndPublish({ root, embedded: join(root, "dist"), url: site.url, setup });
      const first = start("window", args, { DISPLAY: display() });
      await first.prints("Embedded is 0");
      await first.prints("A is 1");
      first.child.kill();
      await first.status;
    } finally {
      site.close();
    }
    await start("window", args, { DISPLAY: display() }).prints("A is 1");
  });

  it("says when there is no display", async () => {
    const shell = start("window", [], { DISPLAY: undefined });
    expect(await shell.status).to.equal(2);
    expect(shell.output).to.include("There is no display to open a window on.");
  });
});
