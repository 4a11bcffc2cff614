import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { it } from "mocha";
import { takeMessages } from "../app/source.ts";
import { allHosts, appFile, describeOn } from "./hosts.ts";
import { failureOf } from "./rejection.ts";

/** Taps a fault's button, checks that it gave one report and that the app goes on, and returns the report. */
async function survive(app: App, fault: string) {
  await app.tap(fault);
  await app.tap("Ping");
  const errors = app.takeErrors();
  expect(errors, JSON.stringify(errors)).to.have.length(1);
  expect(app.logs.splice(0)).to.eql(["alive"]);
  return errors[0];
}

describeOn(allHosts, "Errors in an app", (open, host) => {
  for (const fault of ["throw", "stray", "strayAsync"]) {
    it(`reports "${fault}" once, with its TypeScript line`, async () => {
      const error = await survive(await open("faults"), fault);
      expect(error?.message).to.include("Broken 😀");
      expect(error?.stack).to.include("specs/testing/apps/faults.tsx:4:");
    });
  }

  it("says nothing of a rejection that is handled a little later", async () => {
    const app = await open("faults");
    await app.tap("caught");
    expect([app.logs, app.takeErrors()]).to.eql([["caught"], []]);
  });

  for (const fault of ["loop", "loopLater", "chain"]) {
    it(`stops "${fault}" at the time limit, and names it`, async () => {
      const error = await survive(await open("faults", { limits: { turnMs: 1000 } }), fault);
      expect(error?.message).to.include("turnMs");
    });
  }

  it("survives endless recursion", async () => {
    expect((await survive(await open("faults"), "recurse"))?.message).to.match(/stack/i);
  });

  it("renders a tree as deep as the limit", async () => {
    const app = await open("faults");
    await app.tap("Deepen");
    expect(await app.texts()).to.include("Deepest");
  });

  it("keeps to a lower limit when given one", async () => {
    const app = await open("faults", { limits: { treeDepth: 255 } });
    await app.tap("Deepen");
    expect(takeMessages(app).join()).to.include("treeDepth");
  });

  it("launches an app that fails as it starts, with the error to take", async () => {
    const app = await launch(appFile("stillborn.ts"), { host });
    expect(await failureOf(app.tap("anything"))).to.match(/The app has reported:\n {2}.*No start/);
    expect(app.takeErrors()[0]?.stack).to.include("stillborn.ts:2:");
    await app.close();
  });

  it("rejects close over an error that was not taken, but closes", async () => {
    const app = await open("faults");
    await app.tap("throw");
    expect(await failureOf(app.close())).to.match(
      /^The app reported an error that the test did not take with takeErrors\(\):\n {2}.*Broken 😀\n.*faults\.tsx:4:/,
    );
    expect(await failureOf(app.texts())).to.equal("This app has been closed. Launch it again.");
  });
});

describeOn(["quickjs", "compose"], "The heap limit", (open) => {
  it("stops an app that hoards, and is named", async () => {
    const app = await open("faults", { limits: { heapBytes: 16 * 1024 * 1024 } });
    expect((await survive(app, "hoard"))?.message).to.include("heapBytes");
  });
});
