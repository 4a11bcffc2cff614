import { execFile } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { expect } from "chai";
import { describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { frame, unframer } from "../../testing/compose/frames.ts";
import { sharedShell } from "../../testing/compose/shell.ts";
import { allHosts, appFile, describeOn } from "./hosts.ts";
import { failureOf } from "./rejection.ts";

/** Runs a script in a Node process of its own, with the gallery launched as `app`, and gives what it prints. */
async function run(script: string, host: string, options: object = {}, flags: string[] = []) {
  const source = `import { launch } from "dunlin/testing";
    const app = await launch(${JSON.stringify(appFile("gallery.tsx"))}, ${JSON.stringify(options)}); ${script}`;
  const args = [...flags, "--conditions=dunlin-source", "--import=tsx", "--input-type=module", "--eval", source];
  const env = { ...process.env, DUNLIN_HOST: host };
  return (await promisify(execFile)(process.execPath, args, { cwd: packageRoot, env })).stdout.trim();
}

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describeOn(allHosts, "A process that forgets to close its app", (_open, host) => {
  it("ends all the same", async () => {
    expect(await run("console.log(await app.stack())", host)).to.equal("[ 'home' ]");
  });
});

describe("The node host", () => {
  it("leaves the process's own rejections to the process", async () => {
    const script = `process.on("unhandledRejection", (reason) => console.log(reason));
      await app.tap("stray"); Promise.reject("mine");`;
    expect(await run(script, "node", { link: "/faults" })).to.equal("mine");
  });

  it("has no time limit under a debugger", async () => {
    const script = 'await app.tap("Deepen"); console.log(app.takeErrors().length)';
    expect(await run(script, "node", { link: "/faults", limits: { turnMs: 1 } }, ["--inspect=127.0.0.1:0"])).to.equal(
      "0",
    );
  });
});

describeOn(["compose"], "The JVM", (open) => {
  it("serves one launch after another", async () => {
    await (await open()).close();
    const { pid } = await sharedShell();
    await open();
    expect((await sharedShell()).pid).to.equal(pid);
  });

  it("gives a clear error once it is dead, and the next launch starts another", async () => {
    const app = await open();
    process.kill(Number((await sharedShell()).pid), "SIGKILL");
    expect(await failureOf(app.tap("increment"))).to.match(
      /^The JVM of the compose host .*, and its apps are gone\. Launch again/,
    );
    expect(await (await open()).texts()).to.include("Count: 0");
  });

  it("ends with the process that started it", async () => {
    const script = `const { sharedShell } = await import("./testing/compose/shell.ts");
      console.log(String((await sharedShell()).pid));`;
    const pid = Number(await run(script, "compose"));
    expect(pid).to.be.above(0);
    for (let tries = 0; tries < 300 && isAlive(pid); tries++) await setTimeout(100);
    expect(isAlive(pid)).to.equal(false);
  });
});

describe("The frames to and from the JVM", () => {
  it("survive being cut anywhere", () => {
    const messages = [Uint8Array.of(1, 2, 3), Uint8Array.of(), Uint8Array.of(4, 5, 6, 7, 8)];
    const stream = Buffer.concat(messages.map(frame));
    for (let size = 1; size <= stream.length; size++) {
      const read: Uint8Array[] = [];
      const feed = unframer((message) => read.push(message));
      for (let at = 0; at < stream.length; at += size) feed(stream.subarray(at, at + size));
      expect(read).to.eql(messages);
    }
  });
});
