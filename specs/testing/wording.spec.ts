import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { describe, it } from "mocha";
import { allHosts, appFile, describeOn } from "./hosts.ts";
import { failureOf } from "./rejection.ts";

describeOn(allHosts, "A target that cannot be used", (open) => {
  it("lists what is on screen", async () => {
    expect((await failureOf((await open()).tap("incremnt"))).split("\n")).to.eql([
      'Cannot tap "incremnt": nothing on screen matches. On screen:',
      '  screen "Start"',
      '  bar_action#save "Save"',
      '  bar_action#add "Add one"',
      '  bar_action#share "Share"',
      '  text#count "Count: 0"',
      '  button#increment "Increment 😀"',
      '  stack "First" "first"',
      '  stack "Second" "second"',
    ]);
  });

  it("lists the rivals when it is ambiguous", async () => {
    expect((await failureOf((await open("taps")).tap("Same"))).split("\n")).to.eql([
      'Cannot tap "Same": it matches 2 things. Give each its own id, or in a list use { id, instance }.',
      '  button#7 "Same"',
      "  button#[ 'a', 1 ] \"Same\"",
    ]);
  });
});

describeOn(["node"], "A mistaken call", (open) => {
  const cases: [string, (app: App) => Promise<unknown>, string][] = [
    [
      "taps",
      (app) => app.tap("plain"),
      'Cannot tap "plain": it is text#plain "Plain", which takes no taps, and neither does anything around it.',
    ],
    ["taps", (app) => app.type("Off", "x"), 'Cannot type into "Off": it is button "Off", which is not a text field.'],
    [
      "taps",
      (app) => app.tap(undefined as never),
      "Cannot tap undefined: a target is an id, a visible text, or { id, instance }.",
    ],
    [
      "taps",
      (app) => app.fire("card", "drag"),
      'Cannot fire onDrag on "card": it is card#card, which has no onDrag handler, and neither has anything around it.',
    ],
    [
      "taps",
      (app) => app.fire("card", "swipe", "left"),
      'Cannot fire onSwipe with "left": it takes a payload of type { direction: "left" | "right" | "up" | "down" }.',
    ],
    ["taps", (app) => app.fire("card", "tap", 1), "Cannot fire onTap with 1: it takes no payload."],
    [
      "taps",
      (app) => app.scrollTo("card", 1),
      'Cannot scroll "card": it is card#card, which is not a List, a Carousel or a Scroll, nor inside one.',
    ],
    ["rows", (app) => app.scrollTo("items", 1000), 'Cannot scroll "items" to 1000: its indices go from 0 to 999.'],
    ["form", (app) => app.type("name", 5 as never), "type needs a string, not 5."],
    ["form", (app) => app.advance(-1), "advance needs 0 or more milliseconds, not -1."],
    ["form", (app) => app.setEnv({ fontScale: "big" as never }), 'env.fontScale cannot be "big".'],
    ["form", (app) => app.send({} as never, "x"), "send needs an address with a screen, a widget and an id, not {}."],
  ];
  for (const [link, call, message] of cases) {
    it(`says: ${message}`, async () => {
      const app = await open(link);
      expect(await failureOf(call(app))).to.equal(message);
      expect(await app.stack()).to.eql(["home", link]);
    });
  }

  it("has the test's own line in its stack", async () => {
    const app = await open();
    const error = await (async () => await app.tap("missing"))().catch((thrown) => thrown);
    expect(error.stack).to.include("wording.spec.ts");
  });
});

describe("A mistaken launch", () => {
  const cases: [object, string][] = [
    [{ host: "ios" }, 'Unknown host: "ios". Use one of: node, quickjs, compose.'],
    [{ platform: "web" }, 'Unknown platform: "web". Use one of: android, ios, desktop.'],
    [{ colourScheme: "dark" }, 'Unknown launch option: "colourScheme". Use one of: '],
    [{ size: [1, 2] }, "The size must be { width, height } in dp, each from 1 to 8192, not [ 1, 2 ]."],
    [{ limits: { time: 1 } }, 'Unknown limit: "time". Use one of: messageBytes, '],
    [{ limits: { turnMs: 0 } }, "The limit turnMs must be a whole number from 1 to 2147483647, not 0."],
    [{ limits: { bundleBytes: 10 } }, "over the bundleBytes limit of 10."],
  ];
  for (const [options, message] of cases) {
    it(`says: ${message}`, async () => {
      expect(await failureOf(launch(appFile("gallery.tsx"), options))).to.include(message);
    });
  }

  it("names an entry that does not exist", async () => {
    expect(await failureOf(launch(appFile("absent.tsx")))).to.match(/There is no file .*absent\.tsx/);
  });
});
