import { expect } from "chai";
import { it } from "mocha";
import { folderWith } from "../bundler/scratch.ts";
import { allHosts, appFile, describeOn } from "./hosts.ts";
import { failureOf } from "./rejection.ts";

describeOn(allHosts, "A restart", (open) => {
  it("keeps the data, the clock and the device, but neither the screens nor the link", async () => {
    const app = await open("long", {}, "battery.tsx");
    await app.restart();
    expect(await app.stack()).to.eql(["home"]);
    await app.setEnv({ locale: "fr-FR" });
    await app.advance(86_400_000);
    await app.tap("Count");
    await app.tap("Tell");
    await app.restart();
    await app.tap("Tell");
    expect(await app.texts()).to.include("Taps: 1");
    const [before = [], after = []] = app.logs.map((line) => line.split(" "));
    expect(Number(after[0]) - Number(before[0])).to.be.within(0, 3_600_000);
    expect(after.slice(1)).to.eql(["fr-FR", "true"]);
  });

  it("restores typed text and a covered list's place, twice over, and takes a late result", async () => {
    const app = await open("rows", {}, "battery.tsx");
    await app.scrollTo("rows", 120);
    const seen = await app.texts();
    await app.tap("cover");
    await app.type("draft", "Dear");
    await app.restart({ restore: true });
    await app.restart({ restore: true });
    app.device.lateResult("battery.ask", "yes");
    expect((await app.find("draft")).props.value).to.equal("Dear");
    expect(app.logs).to.eql(["late yes"]);
    await app.back();
    expect(await app.texts()).to.eql(seen);
    expect(seen).to.include("Row 120");
  });

  it("restores a Scroll's place", async () => {
    const app = await open("long", {}, "battery.tsx");
    await app.scrollTo("long", 100);
    await app.restart({ restore: true });
    app.logs.length = 0;
    await app.scrollTo("long", 100);
    expect(app.logs).to.eql([]);
    await app.scrollTo("long", 0);
    expect(app.logs).to.eql(["moved"]);
  });

  it("swaps in another entry, unless that cannot be built", async () => {
    const app = await open(undefined, {}, "battery.tsx");
    expect(await failureOf(app.restart({ entry: appFile("missing.tsx") }))).to.include("missing.tsx");
    expect(await failureOf(app.restart({ restor: true } as never))).to.include('Unknown restart option: "restor".');
    await app.tap("Count");
    await app.restart({ entry: appFile("puppet.tsx") });
    await app.restart();
    expect(await app.texts()).to.eql(["Ready"]);
  });

  it("is not needed to save: closing does, in a folder that another host can read", async () => {
    const dataDir = folderWith({});
    const app = await open(undefined, { dataDir }, "battery.tsx");
    await app.tap("Count");
    await app.close();
    const next = await open(undefined, { dataDir, host: "node" }, "battery.tsx");
    expect(await next.texts()).to.include("Taps: 1");
  });
});
