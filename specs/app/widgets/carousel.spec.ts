import { expect } from "chai";
import { describe, it } from "mocha";
import { run, takeLogs, toMain } from "../source.ts";

const carouselOf = (count: number) => `
  const state = store({ items: Array.from({ length: ${count} }, (_, i) => i) });
  let alive = 0;
  const Page = component("page", (self) => {
    const own = self.state({ taps: 0 });
    alive++;
    self.onEnd(() => alive--);
    return () => <Button id="like" onTap={() => own.taps++}>Page {self.props.n}: {own.taps}</Button>;
  });
  const Other = screen("other", () => () => null);
  const Main = screen("main", (self) => {
    self.onEvent({ event: "prepend" }, (n) => (state.items = [...Array.from({ length: n }, (_, i) => -1 - i), ...state.items]));
    self.onEvent({ event: "set" }, (items) => (state.items = items));
    self.onEvent({ event: "count" }, () => console.log(alive));
    self.onEvent({ event: "jump" }, (index) => self.scrollTo("pages", index));
    self.onEvent({ event: "cover" }, () => void self.nav.push(Other, {}));
    return () => <Scroll><Carousel id="pages" data={state.items} keyOf={(n) => n} page={(n) => <Page n={n} />}
      onPageChange={(index) => console.log("page", index)} /></Scroll>;
  });`;

describe("a carousel", () => {
  it("turns one page for each swipe, and stops at its ends", async () => {
    const app = await run(carouselOf(3));
    expect(await app.texts()).to.eql(["Page 0: 0"]);
    for (const direction of ["right", "left", "left", "left", "right"] as const) await app.swipe("pages", direction);
    expect([await app.texts(), app.logs]).to.eql([["Page 1: 0"], ["page 1", "page 2", "page 1"]]);
  });

  it("turns the other way from right to left", async () => {
    const app = await run(carouselOf(3));
    await app.setEnv({ textDirection: "rtl" });
    await app.swipe("pages", "right");
    expect(await app.texts()).to.eql(["Page 1: 0"]);
  });

  it("keeps 5 of 100,000 pages alive, and goes where it is told", async () => {
    const app = await run(carouselOf(100_000));
    await app.send(toMain, "jump", 50_000);
    await app.send(toMain, "count");
    expect([await app.texts(), takeLogs(app)]).to.eql([["Page 50000: 0"], ["page 50000", "5"]]);
    await app.send(toMain, "jump", 1e9);
    expect(await app.texts()).to.eql(["Page 99999: 0"]);
    await app.scrollTo("pages", 7);
    expect(await app.texts()).to.eql(["Page 7: 0"]);
  });

  it("stays on its page, with its state, when items are inserted before it", async () => {
    const app = await run(carouselOf(3));
    await app.tap({ id: "like", instance: 0 });
    await app.send(toMain, "prepend", 500);
    expect([await app.texts(), app.logs]).to.eql([["Page 0: 1"], ["page 500"]]);
  });

  it("falls back to its last page when the data shrinks, and can be empty", async () => {
    const app = await run(carouselOf(20));
    await app.scrollTo("pages", 19);
    await app.send(toMain, "set", [0, 1]);
    expect([await app.texts(), app.logs]).to.eql([["Page 1: 0"], ["page 19", "page 1"]]);
    await app.send(toMain, "set", []);
    await app.send(toMain, "jump", 3);
    expect(await app.texts()).to.eql([]);
    await app.send(toMain, "set", [8, 9]);
    expect(await app.texts()).to.eql(["Page 8: 0"]);
  });

  it("keeps its page while its screen is covered", async () => {
    const app = await run(carouselOf(3));
    await app.swipe("pages", "left");
    await app.send(toMain, "cover");
    await app.back();
    expect([await app.texts(), app.logs]).to.eql([["Page 1: 0"], ["page 1"]]);
  });

  it("is on the same page after a restore", async () => {
    const app = await run(carouselOf(100));
    await app.scrollTo("pages", 40);
    await app.restart({ restore: true });
    expect(await app.texts()).to.eql(["Page 40: 0"]);
  });

  it("reports a duplicate key, and goes on", async () => {
    const app = await run(carouselOf(1));
    await app.send(toMain, "set", [0, 0, 1]);
    await app.scrollTo("pages", 2);
    expect(await app.texts()).to.eql(["Page 1: 0"]);
    expect(app.logs[0]).to.equal('The Carousel "pages" has a duplicate key, 0. Make keyOf unique.');
  });
});
