import { expect } from "chai";
import { describe, it } from "mocha";
import { takeTurns } from "../../testing/internals.ts";
import { run } from "./source.ts";

describe("patches", () => {
  it("are two moves when two of 1,000 rows swap", async () => {
    const app = await run(`
      const state = store({ rows: Array.from({ length: 1000 }, (_, i) => i) });
      const Main = screen("main", () => () => <>
        <Button id="swap" onTap={() => (state.rows = state.rows.with(1, 998).with(998, 1))}>Swap</Button>
        <Scroll>{state.rows.map((n) => <Text key={n}>{n}</Text>)}</Scroll>
      </>);`);
    takeTurns(app);
    await app.tap("swap");
    const MOVE = 2;
    expect(takeTurns(app).flatMap((turn) => turn.patches.map(([kind]) => kind))).to.eql([MOVE, MOVE]);
    expect((await app.texts()).slice(1, 4)).to.eql(["0", "998", "2"]);
  });

  it("are not sent for a render that changes nothing", async () => {
    const app = await run(`
      const state = store({ n: 0 });
      const Main = screen("main", () => () => (console.log(state.n),
        <Column padding={{ top: 4 }}><Button id="b" onTap={() => state.n++}>{"a"}{1}</Button></Column>));`);
    takeTurns(app);
    await app.tap("b");
    expect(app.logs).to.eql(["0", "1"]);
    expect(takeTurns(app).flatMap((turn) => turn.patches)).to.eql([]);
  });

  it("keep their order when many empty components fill at once", async () => {
    const app = await run(`
      const state = store({ step: 0 });
      const Maybe = ({ n }) => n % 30 === 29 || (state.step > 0 && n % 4 === 0) || state.step > 1 ? <Text size={4} lineHeight={5}>{n}</Text> : null;
      const Main = screen("main", () => () => <Column>
        <Button id="more" onTap={() => state.step++}>More</Button>
        {Array.from({ length: 70 }, (_, n) => <Maybe key={n} n={n} />)}
      </Column>);`);
    await app.tap("more");
    await app.tap("more");
    expect(await app.texts()).to.eql(["More", ...Array.from({ length: 70 }, (_, n) => `${n}`)]);
  });

  it("carry styles under inline props, and the platform's overrides over both", async () => {
    const source = `
      const base = { size: "sm", color: "muted", italic: true, ios: { maxLines: 2 } };
      const Main = screen("main", () => () =>
        <Text id="t" style={[base, false, { size: "lg" }]} color="error" italic={undefined} ios={{ color: "primary" }} android={{ size: 9 }}>T</Text>);`;
    const propsOn = async (platform) => (await (await run(source, { platform })).find("t")).props;
    expect(await propsOn("android")).to.eql({ text: "T", size: 9, color: "error", italic: true });
    expect(await propsOn("ios")).to.eql({ text: "T", size: "lg", color: "primary", italic: true, maxLines: 2 });
  });
});
