import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { after, before, describe, it } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { openTool } from "../../bundler/link/tool.ts";
import { desktopShell } from "../../bundler/native/desktop.ts";
import { jdkTool } from "../../bundler/native/jdk.ts";
import { openToolchain } from "../../bundler/native/toolchain.ts";
import { openVirtualScreen, type VirtualScreen } from "../../scripts/tasks/virtual-screen.ts";
import { appSource, appWith } from "../bundler/sample-app.ts";
import { appId, cookie, eventually, needs, stop, useProcesses } from "./processes.ts";

describe("the preview that dunlin dev opens", function () {
  this.timeout(1_200_000);
  const { dev } = useProcesses();
  let screen: VirtualScreen | undefined;

  before(async function () {
    needs(this, ["Xvfb", "-help"], ["test", "-d", "/proc/self"]);
    await desktopShell();
    screen = await openVirtualScreen();
  });
  after(() => screen?.close());

  it("has as much memory and as many threads after 500 reloads as before them, and ends with the server", async () => {
    const colours = ["#123456", "#654321"];
    const sources = colours.map((colour) => appSource({ view: `<Text height={80} background="${colour}">Hi</Text>` }));
    const app = appWith("", { "0.tsx": sources[0] ?? "", "1.tsx": sources[1] ?? "" });
    const bundles = await Promise.all(
      ["0.tsx", "1.tsx"].map((name) => bundle({ entry: join(app, name), release: true })),
    );
    const { server, port } = await dev(app, [], { DISPLAY: screen?.display });
    await eventually(() => expect(server.output).to.include("cafe_desktop  linked"));
    const children = readFileSync(`/proc/${server.child.pid}/task/${server.child.pid}/children`, "utf8").split(" ");
    const pid = children.find((each) => each && readFileSync(`/proc/${each}/cmdline`).includes("MainKt")) as string;
    const jcmd = jdkTool((await openToolchain(() => {})).jdk.home, "jcmd");
    const tool = await openTool(port, cookie, appId);

    async function afterReloads(count: number) {
      for (let index = 0; index < count; index++) await tool.run("cafe_desktop", bundles[index % 2] as never);
      await eventually(() => expect(screen?.find("#654321")).to.be.a("number"));
      // It collects the garbage first.
      const objects = execFileSync(jcmd, [pid, "GC.class_histogram"], { encoding: "utf8", maxBuffer: 1e8 });
      const status = (name: string) =>
        Number(RegExp(`${name}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
      return {
        sessions: Number(/(\d+) +\d+ +dev\.dunlin\.session\.Session$/m.exec(objects)?.[1]),
        // The collector fills the gaps that it leaves with arrays of int.
        heapMb: (Number(/^Total +\d+ +(\d+)/m.exec(objects)?.[1]) - Number(/(\d+) +\[I /.exec(objects)?.[1])) / 1e6,
        residentMb: status("VmRSS") / 1e3,
        threads: status("Threads"),
      };
    }
    const [first, last] = [await afterReloads(60), await afterReloads(500)];
    const both = JSON.stringify({ first, last });
    if (process.env.DUNLIN_DEBUG) console.log(both);
    expect(server.output.match(/reloaded/g)).to.have.length(560);
    expect(last.sessions, both).to.be.within(1, 4);
    expect(last.threads, both).to.be.at.most(first.threads + 4);
    expect(last.heapMb, both).to.be.at.most(first.heapMb + 0.5);
    // An engine that was never freed would add 500 MB.
    expect(last.residentMb, both).to.be.at.most(first.residentMb + 60);

    expect(await stop(server)).to.equal(0);
    expect(existsSync(`/proc/${pid}`)).to.equal(false);
  });
});
