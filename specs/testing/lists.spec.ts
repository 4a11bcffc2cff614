import { expect } from "chai";
import type { App } from "dunlin/testing";
import { it } from "mocha";
import { allHosts, describeOn } from "./hosts.ts";
import { failureOf } from "./rejection.ts";

async function rowsInView(app: App) {
  return (await app.texts()).filter((text) => text.startsWith("Row ")).map((text) => Number(text.slice(4)));
}

describeOn(allHosts, "Lists", (open) => {
  it("shows only the rows in view, with the header at the start and the footer at the end", async () => {
    const app = await open("rows");
    expect(await app.texts())
      .to.include.members(["Top", "Row 0", "Row 8"])
      .and.not.include("Bottom");
    expect(await rowsInView(app)).to.have.length.within(9, 16);
    await app.scrollTo("items", 500);
    expect((await rowsInView(app))[0]).to.equal(500);
    await app.scrollTo("items", 999);
    expect(await app.texts())
      .to.include("Row 999")
      .and.not.include("Top");
    await app.tap("Empty");
    expect((await app.texts()).slice(3, 6)).to.eql(["Top", "Nothing", "Bottom"]);
  });

  it("tells rows apart by instance, and takes the list's id for the row itself", async () => {
    const app = await open("rows");
    await app.tap({ id: "delete", instance: 3 });
    await app.tap({ id: "Delete", instance: 4 });
    await app.tap({ id: "items", instance: 5 });
    await app.tap("Row 17");
    expect(app.logs).to.eql(["delete 3", "delete 4", "select 5", "select 17"]);
    expect(await rowsInView(app)).to.include(17);
    expect(await failureOf(app.tap("delete"))).to.match(
      /use \{ id, instance \}\.\n {2}button#delete\[\d+\] "Delete"\n/,
    );
    expect(await failureOf(app.tap({ id: "delete", instance: 900 }))).to.include("until scrollTo reaches it");
  });

  it("keeps its place when items are inserted above, unless it rests at its start", async () => {
    const [scrolled, resting] = [await open("rows"), await open("rows")];
    await scrolled.tap("Jump");
    await scrolled.tap("Prepend");
    expect((await rowsInView(scrolled))[0]).to.equal(300);
    await resting.tap("Prepend");
    expect((await rowsInView(resting))[0]).to.equal(-3);
  });

  it("shows fewer rows in a smaller window", async () => {
    const app = await open("rows");
    await app.setEnv({ window: { width: 390, height: 400 } });
    expect(await rowsInView(app)).to.have.length.within(2, 8);
  });

  it("scrolls a Scroll to a child, and tells the app", async () => {
    const app = await open("long");
    await app.scrollTo("page", 10);
    expect(app.logs).to.eql(["at 560"]);
  });
});
