import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { after, before, describe, it } from "mocha";
import { desktopShell } from "../../bundler/native/desktop.ts";
import { openVirtualScreen, type VirtualScreen } from "../../scripts/tasks/virtual-screen.ts";
import { png } from "../app/widgets/pictures.ts";
import { appWith } from "../bundler/sample-app.ts";
import { folderWith, writeFiles } from "../bundler/scratch.ts";
import type { ShellProcess } from "../desktop/shell-process.ts";
import { eventually, needs, stop, type, useProcesses } from "./processes.ts";
import { sampleApp, words } from "./sample.ts";

describe("dunlin dev and the real shell, in two network namespaces", function () {
  this.timeout(300_000);
  const [laptop, phone] = ["laptop", "phone"].map((name) => `dunlin-${name}-${process.pid}`) as [string, string];
  const app = appWith("", { "src/app.tsx": sampleApp, "src/words.ts": words() });
  const { start, dunlin } = useProcesses();
  let ipCommand: string;
  let screen: VirtualScreen | undefined;
  let server: ShellProcess;
  let repl: ShellProcess;
  let place: string[];

  const ip = (line: string) => execFileSync("ip", line.split(" "));
  const inside = (namespace: string) => [ipCommand, "netns", "exec", namespace];
  const onLaptop = (...args: string[]) => dunlin(args, {}, inside(laptop));
  const save = (fields: Parameters<typeof words>[0]) => writeFiles(app, { "src/words.ts": words(fields) });
  const xdotool = (line: string) =>
    execFileSync("xdotool", line.split(" "), { env: { ...process.env, DISPLAY: screen?.display }, encoding: "utf8" });
  const shows = (colour: string) => eventually(() => expect(screen?.find(colour), colour).to.be.a("number"));
  const treeHas = (...texts: string[]) =>
    eventually(async () => {
      const tree = await type(repl, ".tree");
      for (const text of texts) expect(tree, `${server.output.slice(-1000)}\n${tree}`).to.include(text);
      return tree;
    });

  async function openShell(...args: string[]) {
    const { command, args: own } = await desktopShell();
    const flags = ["window", "--bundle", join(app, "dist"), "--title", "Phone", "--data", folderWith({}), ...args];
    return start([...inside(phone), command, ...own, ...flags], { DISPLAY: screen?.display });
  }

  before(async function () {
    this.timeout(900_000);
    needs(this, ["Xvfb", "-help"], ["sh", "-c", "command -v xdotool"], ["unshare", "--net", "ip", "link"]);
    ipCommand = execFileSync("sh", ["-c", "command -v ip"], { encoding: "utf8" }).trim();
    await desktopShell();
    screen = await openVirtualScreen();
    for (const name of [laptop, phone]) ip(`netns add ${name}`);
    ip(`-n ${laptop} link add name docker0 type veth peer name vboxnet0`);
    ip(`-n ${laptop} link add name wlan0 type veth peer name wlan0 netns ${phone}`);
    for (const [namespace, name, address] of [
      [laptop, "docker0", "172.17.0.1"],
      [laptop, "vboxnet0", "192.168.56.1"],
      [laptop, "wlan0", "192.168.7.10"],
      [phone, "wlan0", "192.168.7.20"],
    ]) {
      ip(`-n ${namespace} address add ${address}/24 dev ${name}`);
      for (const each of [name, "lo"]) ip(`-n ${namespace} link set dev ${each} up`);
    }
    const build = onLaptop("build", app);
    expect(await build.status, build.output).to.equal(0);
  });

  after(async () => {
    if (!screen) return;
    await screen.close();
    for (const name of [laptop, phone]) ip(`netns delete ${name}`);
  });

  it("links an app that was started first, at the Wi-Fi address and not Docker's or VirtualBox's", async () => {
    await openShell();
    server = onLaptop("dev", app, "--no-window");
    await server.prints("is served at 192.168.7.10:9100");
    await eventually(() => expect(server.output).to.include("cafe_desktop  linked from 192.168.7.20"));
    repl = onLaptop("connect", "--app", app);
    await treeHas('Button label="Open"');
    expect(server.output).to.not.include("reloaded");
  });

  it("shows a real tap in the trace, and a log with its TypeScript line", async () => {
    expect(await type(repl, ".trace")).to.include("Tracing events");
    const window = xdotool("search --sync --onlyvisible --name ^Phone$").trim();
    const click = () => xdotool(`windowfocus --sync ${window} mousemove --window ${window} 195 150 click 1`);
    await repl.prints("tap home→button#open", click);
    await server.prints("cafe_desktop  detail shown é😀  src/app.tsx:11\n");
    await repl.prints("focused  src/app.tsx:14", click);
    await type(repl, ".trace");
    xdotool("type Half-typed");
    await treeHas('value="Half-typed"');
    xdotool(`mousemove --window ${window} 195 500 click --repeat 12 5`);
    await treeHas("scrollIndex=");
  });

  it("evaluates TypeScript among the app's own names, and prints its state", async () => {
    expect(await type(repl, "const more: string[] = await Promise.resolve(['jam 🍓'])")).to.equal("undefined");
    expect(await type(repl, "basket.items = [...basket.items, ...more]")).to.equal('["tea", "jam 🍓"]');
    expect(await type(repl, "$state.visits += $_.length * 20")).to.equal("41");
    expect(await type(repl, "nothing.here"))
      .to.include("ReferenceError")
      .and.include("nothing");
    expect((await type(repl, ".state")).split("\n")).to.eql([
      "stores",
      '  { items: ["tea", "jam 🍓"] }',
      "stack main",
      "  screen home",
      '  screen detail { from: "home" } (visible)',
      "    { visits: 41 }",
    ]);
  });

  it("changes the screen on a save, and keeps the stack, state, scroll position and typed text", async () => {
    const scrolled = async () => /scrollIndex=\d+ scrollOffset=\d+/.exec(await treeHas("Hello 41"))?.[0];
    // The wheel's scrolling is animated.
    const position = await eventually(async () => {
      const [first] = await Promise.all([scrolled(), new Promise((resolve) => setTimeout(resolve, 1000))]);
      expect(await scrolled()).to.equal(first);
      return first as string;
    });
    place = ['Screen name="home"', 'value="Half-typed"', position];
    await shows("#123456");
    save({ greeting: "Howdy", colour: "#654321" });
    await shows("#654321");
    await treeHas("Howdy 41", ...place);
    expect(server.output)
      .to.match(/cafe_desktop {2}reloaded/)
      .and.not.include("error");
    expect(await type(repl, "basket.items")).to.include(`["tea", "jam 🍓"]`);
  });

  it("shows a syntax error's line in the terminal and over the app, and recovers", async () => {
    save({ greeting: "Howdy", top: "const broken = ;" });
    await server.prints('src/words.ts:3:16: Unexpected ";"\n    const broken = ;');
    await treeHas('Error "Unexpected ";"" src/words.ts:3:16', "Howdy 41");
    save({ greeting: "Howdy", colour: "#654321" });
    await eventually(async () => expect(await treeHas("Howdy 41", ...place)).to.not.include("Error"));
  });

  for (const [part, line] of [
    ["top", 3],
    ["setup", 4],
    ["render", 5],
  ] as const) {
    it(`shows a crash in the ${part} with its source line, and keeps the last state for the next good save`, async () => {
      for (const attempt of ["first", "second"]) {
        save({ [part]: `throw new Error("${attempt} ${part}");` });
        await server.prints(`error: ${attempt} ${part}  src/words.ts:${line}\n  ${line} | `);
        await treeHas(`Error "${attempt} ${part}" src/words.ts:${line}:`);
      }
      save({ greeting: part });
      expect(await treeHas(`${part} 41`, ...place)).to.not.include("Error");
    });
  }

  it("fetches an image that the installed app lacks", async () => {
    const source = sampleApp
      .replace("Button,", "Button, Image,")
      .replace("\n\nconst basket", '\nimport dot from "./pictures/dot.png";\nconst basket')
      .replace(
        "<Text height={40}",
        '<Image src={dot} onLoad={() => console.log("picture loaded")} /><Text height={40}',
      );
    writeFiles(app, { "src/pictures/dot.png": png(4), "src/app.tsx": source });
    await server.prints("picture loaded");
  });

  it("reloads two shells together, each under its own name", async () => {
    const second = await openShell("--node", "tablet");
    await server.prints("tablet  reloaded");
    const devices = onLaptop("devices", "--app", app);
    await devices.status;
    expect(devices.output).to.match(/cafe_desktop +desktop +192.168.7.20 +development\ntablet +desktop/);
    save({ top: 'console.log("both");' });
    await eventually(() => expect(server.output).to.include("tablet  both").and.include("cafe_desktop  both"));
    await stop(second);
    await server.prints("tablet  unlinked");
  });

  it("heals after the server restarts, with what was saved meanwhile", async () => {
    expect(await stop(server)).to.equal(0);
    expect(await repl.status).to.equal(1);
    expect(repl.output).to.include("dunlin dev has stopped");
    save({ greeting: "Again", colour: "#224466" });
    server = onLaptop("dev", app, "--no-window");
    await shows("#224466");
    repl = onLaptop("connect", "cafe_desktop", "--app", app);
    await treeHas("Again 41", ...place);
  });

  it("heals after the connection dies with no word, under the same name", async () => {
    ip(`-n ${phone} address flush dev wlan0`);
    ip(`-n ${phone} address add 192.168.7.21/24 dev wlan0`);
    save({ greeting: "Roamed" });
    await server.prints("cafe_desktop  linked from 192.168.7.21");
    await treeHas("Roamed 41", ...place);
  });

  it("is refused, and says so, once the app has changed its cookie", async () => {
    await type(repl, 'devLink.setCookie("another cookie, just as long")');
    await server.prints("Refused 192.168.7.21: its cookie is wrong.");
  });
});
