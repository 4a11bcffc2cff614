import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { afterEach, beforeEach, describe, it } from "mocha";

const entry = fileURLToPath(new URL("../src/app.tsx", import.meta.url));

describe("Colony", () => {
  let app: App;
  beforeEach(async () => {
    app = await launch(entry);
  });
  afterEach(() => app.close());

  const text = async (id: string) => String((await app.find(id)).props.text);
  const number = async (id: string) => Number(await text(id));
  const press = async (target: string) => {
    await app.tap(target);
    await app.advance(50);
  };

  it("has over 2,000 entities", async () => {
    await app.tap("Census");
    expect(await number("entities")).to.be.above(2000);
  });

  it("pays for seeds that are picked, and ants gather more by themselves", async () => {
    await press("patch-7");
    expect(await text("news")).to.equal("You picked 4 food.");
    const picked = await number("food");
    await app.advance(2000);
    expect(await number("food")).to.be.at.least(picked + 3);
  });

  it("hatches the eggs that it can pay for", async () => {
    await press("lay");
    await press("lay");
    expect(await app.texts()).to.include("Ants, and 1 hatching");
    await app.advance(2000);
    expect(await number("ants")).to.equal(4);
  });

  it("rewards the player who catches a visitor", async () => {
    await app.advance(3000);
    const isBeetle = (await text("news")).includes("beetle");
    for (let taps = isBeetle ? 3 : 1; taps > 0; taps--) await press(isBeetle ? "beetle" : "picnic");
    expect(await text("news")).to.include("18 food!");
  });

  it("goes on after a restart, eggs included", async () => {
    await press("patch-7");
    await press("lay");
    const food = await number("food");
    await app.restart();
    expect([await number("food"), await number("ants")]).to.eql([food, 3]);
    await app.advance(2000);
    expect(await number("ants")).to.equal(4);
  });
});
