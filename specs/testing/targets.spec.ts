import { expect } from "chai";
import type { Target } from "dunlin/testing";
import { it } from "mocha";
import { allHosts, describeOn } from "./hosts.ts";
import { failureOf } from "./rejection.ts";

describeOn(allHosts, "Reading the screen", (open) => {
  it("gives the title, the actions without icons, the content and the tabs, in order", async () => {
    const app = await open();
    expect(await app.texts()).to.eql(["Start", "Save", "Count: 0", "Increment 😀", "First", "Second"]);
  });

  it("leaves out a closed drawer, a hidden stack and a covered screen", async () => {
    const app = await open(undefined, { platform: "ios" });
    await app.tap("Second");
    expect(await app.texts()).to.eql(["Second", "The other stack"]);
    await app.tap("first");
    await app.openLink("/taps");
    expect(await app.texts())
      .to.include("Plain")
      .and.not.include("Count: 0");
    expect(await app.stack()).to.eql(["home", "taps"]);
    expect(await failureOf(app.find("count"))).to.include("nothing on screen matches");
    await app.tap("Second");
    expect(await app.stack()).to.eql(["other"]);
  });

  it("finds a widget's props by name, with no bookkeeping", async () => {
    const app = await open();
    expect(await app.find("count")).to.eql({ widget: "text", id: "count", props: { text: "Count: 0", size: "lg" } });
    expect(await app.find("Increment 😀")).to.eql({
      widget: "button",
      id: "increment",
      props: { label: "Increment 😀" },
    });
    expect(await app.find("add")).to.deep.include({ widget: "bar_action", id: "add" });
  });

  it("prints the visible tree", async () => {
    const app = await open();
    await app.tap("second");
    expect((await app.tree()).replace(/ enter="\w+"/, "").split("\n")).to.eql([
      "root",
      '  tabs active="second"',
      '    stack name="second" title="Second"',
      '      screen name="other" title="Second"',
      '        text text="The other stack"',
    ]);
  });
});

describeOn(allHosts, "Tapping", (open) => {
  async function logsAfter(link: string | undefined, ...targets: Target[]) {
    const app = await open(link);
    for (const target of targets) await app.tap(target);
    return app.logs;
  }

  it("reaches bar actions by id and by label, unless they are disabled", async () => {
    expect(await logsAfter(undefined, "save", "Save", "Add one", "share")).to.eql(["saved", "saved", "added"]);
  });

  it("goes to the nearest widget that takes taps, even when a button fills a card's middle", async () => {
    expect(await logsAfter("taps", "Inner", "card", "Twice")).to.eql(["inner", "card", "pressable"]);
  });

  it("does nothing to what is disabled, nor to what lies around it", async () => {
    expect(await logsAfter("taps", "Off", "Asleep")).to.eql([]);
  });

  it("prefers what can be tapped, and content to chrome", async () => {
    expect(await logsAfter("taps", "Open", "First")).to.eql(["open", "content"]);
  });

  it("knows accessibility labels, and compares ids by value", async () => {
    const logs = await logsAfter("taps", "Favourite", 7, "7", ["a", 1], { y: 2, x: 1 }, { id: ["a", 1] });
    expect(logs).to.eql(["star", "number", "object", "array", "object", "array"]);
  });

  it("scrolls to what is out of view", async () => {
    expect(await logsAfter("long", "Button 59", "Button 0")).to.include.members(["button 59", "button 0"]);
  });

  it("keeps calls in order when they are not awaited", async () => {
    const app = await open();
    const [, , found] = await Promise.all([
      app.tap("increment"),
      app.tap("increment"),
      app.find("count"),
      app.tap("increment"),
    ]);
    expect(found.props.text).to.equal("Count: 2");
  });

  it("keeps two apps apart", async () => {
    const [one, two] = await Promise.all([open(), open()]);
    await Promise.all([one.tap("increment"), two.tap("Second")]);
    expect(await one.texts()).to.include("Count: 1");
    expect(await two.texts()).to.include("The other stack");
  });
});

describeOn(allHosts, "Other inputs", (open) => {
  it("fires an event by any spelling, on the nearest widget that listens", async () => {
    const app = await open("taps");
    for (const name of ["longPress", "onLongPress", "long_press"]) await app.fire("card", name);
    await app.fire("Inner", "swipe", { direction: "left" });
    expect(app.logs).to.eql(["held", "held", "held", "left"]);
  });

  it("sends an envelope with no widget", async () => {
    const app = await open();
    await app.send({ screen: "home", widget: "button", id: "any" }, "add", 5);
    expect(await app.texts()).to.include("Count: 5");
  });

  it("goes back until the app exits", async () => {
    const app = await open("taps");
    await app.back();
    expect([await app.stack(), app.exited]).to.eql([["home"], false]);
    await app.back();
    expect(app.exited).to.equal(true);
  });

  it("holds commits back, while inputs still reach the app", async () => {
    const app = await open();
    await app.hold();
    await app.tap("increment");
    await app.tap("increment");
    await app.tap("save");
    expect(await app.texts()).to.include("Count: 0");
    expect((await app.find("count")).props.text).to.equal("Count: 0");
    expect(app.logs).to.eql(["saved"]);
    await app.release();
    expect(await app.texts()).to.include("Count: 2");
    expect((await app.find("count")).props.text).to.equal("Count: 2");
  });
});
