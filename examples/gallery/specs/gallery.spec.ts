import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { after, before, describe, it } from "mocha";
import { addressName, widgets } from "../../../schema/widgets/index.ts";

const entry = fileURLToPath(new URL("../src/app.tsx", import.meta.url));

describe("The gallery", () => {
  let app: App;
  before(async () => {
    app = await launch(entry);
  });
  after(() => app.close());

  it("opens a category from the home screen", async () => {
    await app.tap("Buttons");
    await app.tap("Tonal");
    expect(await app.texts()).to.include("Tapped: Tonal");
    await app.back();
  });

  for (const widget of widgets.filter(({ internal }) => !internal)) {
    it(`has a demo of ${widget.name}`, async () => {
      await app.openLink(`/widget/${widget.name}`);
      expect(await app.stack()).to.deep.equal(["home", "widget"]);
      const stage = (await app.tree()).split("stage")[1];
      await app.back();
      expect(stage).to.match(new RegExp(`^ *${addressName(widget)}\\b`, "m"));
    });
  }
});
