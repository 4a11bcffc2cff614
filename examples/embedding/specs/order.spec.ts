import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { afterEach, beforeEach, describe, it } from "mocha";

const entry = fileURLToPath(new URL("../src/order.tsx", import.meta.url));

describe("The embedded order screen", () => {
  let app: App;
  beforeEach(async () => {
    app = await launch(entry, { params: { product: "Coffee" } });
    app.device.answer("stock.count", 3);
  });
  afterEach(() => app.close());

  it("shows the product in its params, after a restart too", async () => {
    expect(await app.texts()).to.include.members(["Coffee", "3 in stock"]);
    await app.restart();
    expect(await app.texts()).to.include("Coffee");
  });

  it("tells its host what was ordered", async () => {
    await app.fire("quantity", "event", 2);
    await app.tap("order");
    expect(app.hostEvents).to.deep.equal([{ event: "ordered", payload: { product: "Coffee", quantity: 2 } }]);
  });
});
