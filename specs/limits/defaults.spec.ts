import { expect } from "chai";
import type { App } from "dunlin/testing";
import { it } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { limits } from "../../schema/limits.ts";
import { ComposeHost } from "../../testing/compose/compose-host.ts";
import { Driver } from "../../testing/driver/driver.ts";
import { Lifecycle } from "../../testing/driver/lifecycle.ts";
import { takeTurns } from "../../testing/internals.ts";
import { settingsFrom } from "../../testing/options.ts";
import { entryOf, run, takeMessages, toMain } from "../app/source.ts";
import { describeCapped } from "./capped.ts";

const MiB = 1024 * 1024;
/** Only the test of the time limit may depend on it. */
const patient = { turnMs: 240_000 };

/** An app that runs `act`, then renders `content`, for each `n` that it is sent. */
function sourceWith({ act = "", content = "null" }) {
  return `const state = store({ n: 1 });
    const Nest = ({ n }) => (n > 1 ? <Box><Nest n={n - 1} /></Box> : <Text>Core</Text>);
    const Main = screen("main", (self) => {
      self.onEvent({}, (n) => {
        if (n === "ping") return console.log("pong");
        ${act || "state.n = n"};
      });
      return () => ${content};
    });`;
}

const appWith = (parts: Parameters<typeof sourceWith>[0]) =>
  run(sourceWith(parts), { host: "compose", release: true, limits: patient });

/** Goes around `launch`, which would build the bundle itself, and check its size before the shell could. */
async function start(built: { code: string; map: string }, changed: object) {
  const settings = settingsFrom({ host: "compose", limits: changed });
  return new Driver(await Lifecycle.start({ ...built, assets: {}, root: "" }, settings, ComposeHost.start));
}

const send = (app: App, n: unknown) => app.send(toMain, "try", n);

async function expectFits(app: App, n: unknown) {
  await send(app, n);
  expect(takeMessages(app)).to.eql([]);
}

/** One error names the limit and its value, and the app still answers. */
async function expectPasses(app: App, n: unknown, limit: keyof typeof limits) {
  await send(app, n);
  const messages = takeMessages(app);
  expect(messages).to.have.length(1);
  expect(messages[0]).to.include(`${limit} (${limits[limit].value})`);
  if ((await app.texts()).includes("Retry")) return;
  await send(app, "ping");
  expect(app.logs.splice(0)).to.eql(["pong"]);
}

const nested = (depth: number): unknown => (depth === 0 ? 0 : [nested(depth - 1)]);

describeCapped("In the Kotlin shell, the default limit", () => {
  it("on a message lets the app send just under 32 MiB, and no more", async () => {
    const { value } = limits.messageBytes;
    const app = await appWith({ act: 'self.emit("bytes", new Uint8Array(n), "host")' });
    takeTurns(app);
    await expectFits(app, value - 300);
    expect(takeTurns(app)[0]?.bytes.length).to.be.within(value - 300, value);
    expect(app.hostEvents.splice(0)[0]?.payload).to.have.length(value - 300);
    await expectPasses(app, value + 1, "messageBytes");
  });

  it("on a message lets the app be sent just under 32 MiB, and no more", async () => {
    const { value } = limits.messageBytes;
    const app = await appWith({ act: "console.log(n.length)" });
    await expectFits(app, new Uint8Array(value - 300));
    expect(app.logs.splice(0)).to.eql([`${value - 300}`]);
    await expectPasses(app, new Uint8Array(value + 1), "messageBytes");
  });

  it("on nesting lets 1,000 levels cross both ways, and no more", async () => {
    const { value } = limits.valueNesting;
    const app = await appWith({ act: 'self.emit("echo", n.wrap ? [globalThis.last] : (globalThis.last = n), "host")' });
    await expectFits(app, nested(value));
    expect(JSON.stringify(app.hostEvents[0]?.payload)).to.equal(JSON.stringify(nested(value)));
    await expectPasses(app, { wrap: true }, "valueNesting");
  });

  // The stack and the screen are two levels, and two nodes.
  it("on depth lets a tree have 256 levels, and no more", async () => {
    const app = await appWith({ content: "<Nest n={state.n} />" });
    await expectFits(app, limits.treeDepth.value - 2);
    expect(await app.texts()).to.eql(["Core"]);
    await expectPasses(app, limits.treeDepth.value - 1, "treeDepth");
  });

  it("on nodes lets a tree have 250,000, and no more", async () => {
    const { value } = limits.liveNodes;
    const app = await appWith({ content: "<Modal>{Array.from({ length: state.n }, () => <Spacer />)}</Modal>" });
    await expectFits(app, value - 3);
    expect((await Driver.partsOf(app).host.weigh()).nodes).to.equal(value + 1);
    await expectPasses(app, value - 2, "liveNodes");
  });

  it("on the heap lets an app hold just under 256 MiB, and no more", async () => {
    const { value } = limits.heapBytes;
    const app = await appWith({ act: "globalThis.kept = null; globalThis.kept = new Uint8Array(n).fill(1)" });
    const room = value - Number((await Driver.partsOf(app).host.weigh()).heapBytes);
    await expectFits(app, room - MiB);
    await expectPasses(app, room + MiB, "heapBytes");
    await expectFits(app, 1);
  });

  it("on time lets a handler run for 4 s, and not for 5.5", async () => {
    // Built without the driver's prelude, so that `Date` keeps real time.
    const source = sourceWith({ act: 'for (const end = Date.now() + n; Date.now() < end; ); console.log("done")' });
    const { code, map } = await bundle({ entry: entryOf(source), release: true });
    const app = await start({ code, map }, {});
    await expectFits(app, 4000);
    expect(app.logs.splice(0)).to.eql(["done"]);
    await expectPasses(app, 5500, "turnMs");
    await app.close();
  });

  it("on a bundle lets one of 32 MiB run, and not one byte more", async () => {
    const { value } = limits.bundleBytes;
    const { code, map } = await bundle({ entry: entryOf(sourceWith({ content: "<Text>Up</Text>" })) });
    const outcomeAt = async (size: number) => {
      const app = await start({ code: `${`${code}\nglobalThis.ballast = "`.padEnd(size - 1, "x")}"`, map }, patient);
      const outcome = [takeMessages(app), await app.texts()];
      await app.close();
      return outcome;
    };
    expect(await outcomeAt(value)).to.eql([[], ["Up"]]);
    const [refusal] = await outcomeAt(value + 1);
    expect(refusal).to.eql([`The bundle's ${value + 1} bytes pass the limit bundleBytes (${value}).`]);
  });
});
