import { expect } from "chai";
import { describe, it } from "mocha";
import { run, takeLogs, toMain } from "./source.ts";

const listOf = (count: number, props = "") => `
  const state = store({ items: Array.from({ length: ${count} }, (_, i) => i) });
  let alive = 0;
  const Item = component("item", (self) => {
    const own = self.state({ text: "" });
    alive++;
    self.onEnd(() => alive--);
    return () => <Row height={56}>
      <Text weight={1}>Item {self.props.n}</Text>
      <TextField id="field" variant="plain" weight={1} value={own.text} onChange={(text) => (own.text = text)} />
    </Row>;
  });
  const Main = screen("main", (self) => {
    self.onEvent({ event: "remove" }, (n) => (state.items = state.items.filter((item) => item !== n)));
    self.onEvent({ event: "prepend" }, (n) => (state.items = [...Array.from({ length: n }, (_, i) => -1 - i), ...state.items]));
    self.onEvent({ event: "append" }, (n) => (state.items = [...state.items, ...Array.from({ length: n }, (_, i) => 1e6 + i)]));
    self.onEvent({ event: "set" }, (items) => (state.items = items));
    self.onEvent({ event: "count" }, () => console.log(alive));
    self.onEvent({ event: "jump" }, (index) => self.scrollTo("list", index));
    self.onEvent({ event: "blur" }, () => self.blur());
    return () => <List id="list" data={state.items} keyOf={(n) => n} row={(n) => <Item n={n} />} ${props} />;
  });`;

describe("a list", () => {
  it("keeps under 100 of 100,000 rows alive", async () => {
    const app = await run(listOf(100_000));
    for (const index of [0, 50_000, 99_999, 3]) {
      await app.scrollTo("list", index);
      expect(await app.texts()).to.include(`Item ${index}`);
      await app.send(toMain, "count");
      expect(Number(takeLogs(app)[0])).to.be.within(15, 99);
    }
  });

  it("moves its window once in several rows, and always has those in view", async () => {
    const app = await run(listOf(200).replace("alive++;", 'alive++; console.log("new");'));
    await app.scrollTo("list", 50);
    takeLogs(app);
    let moves = 0;
    for (let index = 51; index <= 66; index++) {
      await app.scrollTo("list", index);
      expect(await app.texts()).to.include(`Item ${index}`);
      if (takeLogs(app).length > 0) moves++;
    }
    expect(moves).to.be.within(1, 3);
  });

  it("keeps text typed in row 40 with its item after row 1 is deleted", async () => {
    const app = await run(listOf(200));
    await app.scrollTo("list", 40);
    await app.type({ id: "field", instance: 40 }, "mine");
    await app.send(toMain, "blur");
    await app.send(toMain, "remove", 1);
    expect((await app.texts()).slice(0, 3)).to.eql(["Item 40", "mine", "Item 41"]);
  });

  it("does not move, or lose a row's state, when many items are inserted above", async () => {
    const app = await run(listOf(200));
    await app.scrollTo("list", 40);
    await app.type({ id: "field", instance: 41 }, "mine");
    await app.send(toMain, "blur");
    const before = await app.texts();
    await app.send(toMain, "prepend", 5000);
    expect(await app.texts()).to.eql(before);
  });

  it("shows what is inserted at the start while it rests there", async () => {
    const app = await run(listOf(200));
    await app.send(toMain, "prepend", 500);
    expect((await app.texts())[0]).to.equal("Item -1");
  });

  it("keeps the focused row mounted far from the window", async () => {
    const app = await run(listOf(1000));
    await app.type({ id: "field", instance: 2 }, "focused");
    await app.send(toMain, "jump", 900);
    expect(await app.texts()).to.include("Item 900");
    await app.send(toMain, "remove", 0);
    await app.send(toMain, "jump", 0);
    expect((await app.texts()).slice(0, 3)).to.eql(["Item 1", "Item 2", "focused"]);
  });

  it("shows rows when the data shrinks below the window, and then its empty view", async () => {
    const app = await run(listOf(1000, 'header={<Text>Head</Text>} footer="Foot" empty="None"'));
    await app.scrollTo("list", 900);
    await app.send(toMain, "set", [5, 6]);
    expect(await app.texts()).to.eql(["Head", "Item 5", "Item 6", "Foot"]);
    await app.send(toMain, "set", []);
    expect(await app.texts()).to.eql(["Head", "None", "Foot"]);
  });

  it("reports its end once for each length", async () => {
    const app = await run(listOf(100, 'onEndReached={() => console.log("end")}'));
    await app.scrollTo("list", 50);
    expect(app.logs).to.eql([]);
    for (const index of [99, 50, 99]) await app.scrollTo("list", index);
    await app.send(toMain, "append", 100);
    expect(app.logs).to.eql(["end"]);
    await app.scrollTo("list", 199);
    expect(app.logs).to.eql(["end", "end"]);
  });

  it("reports a duplicate key once, and draws both rows", async () => {
    const app = await run(listOf(0));
    await app.send(toMain, "set", [1, 2, 1]);
    await app.send(toMain, "set", [2, 1, 3, 1]);
    expect(await app.texts()).to.eql(["Item 2", "Item 1", "Item 3", "Item 1"]);
    expect(app.logs).to.eql(['The List "list" has a duplicate key, 1. Make keyOf unique.']);
  });
});
