import { expect } from "chai";
import fc from "fast-check";
import { describe, it } from "mocha";
import { patches as kinds } from "../../schema/protocol.ts";
import { takeTurns } from "../../testing/internals.ts";
import { run, takeLogs, toMain } from "../app/source.ts";
import { randomApp } from "./random-jsx.ts";

const patchesOf = (app) => takeTurns(app).flatMap((turn) => turn.patches);
const keysUpTo = (count: number) => fc.shuffledSubarray([...Array(count).keys()]);

describe("JSX whose props the bundler can see", () => {
  const change = fc.oneof(
    fc.record({ numbers: fc.array(fc.nat(3), { minLength: 4, maxLength: 4 }) }),
    fc.record({ keys: keysUpTo(5) }),
    fc.record({ keys: fc.subarray([0, 1, 2, 3, 4]) }),
  );

  for (let seed = 1; seed <= 6; seed++) {
    it(`gives the same patches and runs the same components as JSX with a spread (seed ${seed})`, async () => {
      const options = { host: "node", release: true } as const;
      const [fast, plain] = [await run(randomApp(seed, false), options), await run(randomApp(seed, true), options)];
      let count = 0;
      for (const next of fc.sample(change, { seed, numRuns: 40 })) {
        for (const app of [fast, plain]) await app.send(toMain, "show", next);
        const patches = patchesOf(plain);
        expect(patchesOf(fast)).to.deep.equal(patches);
        expect(takeLogs(fast)).to.deep.equal(takeLogs(plain));
        count += patches.length;
      }
      expect(count).to.be.above(100);
    });
  }

  it("shows the props of an element that the app copied and changed", async () => {
    const app = await run(`
      const Label = (props) => <Text>{props.text}</Text>;
      const Main = screen("main", (self) => {
        const state = self.state({ n: 0 });
        const copy = (element, name) =>
          state.n % 3 === 0 ? element : { ...element, props: { ...element.props, [name]: "copy " + state.n } };
        return () => [
          <Button id="next" onTap={() => state.n++} />,
          [1, 2].map((key) => copy(<Text key={key}>widget</Text>, "children")),
          [1, 2].map((key) => copy(<Label key={key} text="component" />, "text")),
        ];
      });`);
    const originals = ["widget", "widget", "component", "component"];
    for (const expected of [Array(4).fill("copy 1"), Array(4).fill("copy 2"), originals]) {
      await app.tap("next");
      expect(await app.texts()).to.deep.equal(expected);
    }
  });

  it("sends the events of every row, whose handler is written once", async () => {
    const app = await run(`const Main = screen("main", () => () =>
      ["a", "b", "c"].map((id) => <Button id={id} onTap={() => console.log(id)}>Go</Button>));`);
    for (const id of ["c", "a", "b"]) await app.tap(id);
    expect(takeLogs(app)).to.deep.equal(["c", "a", "b"]);
  });
});

describe("a keyed list", () => {
  function longestRun(values: readonly number[]): number {
    const lengths: number[] = [];
    for (const value of values) lengths.push(1 + Math.max(0, ...lengths.filter((_, i) => values[i] < value)));
    return Math.max(0, ...lengths);
  }

  it("renders only its new rows, moves the fewest, and lets a skipped row add a node in its new place", async () => {
    const app = await run(`
      const model = store({ keys: [], open: -1 });
      const More = ({ n }) => model.open === n && <Text>more</Text>;
      function Item({ n }) {
        console.log(n);
        return [<Text>{n}</Text>, <More n={n} />];
      }
      const Main = screen("main", (self) => {
        self.onEvent({ event: "show" }, (next) => Object.assign(model, next));
        return () => model.keys.map((n) => <Item key={n} n={n} />);
      });`);
    const all = [...Array(24).keys()];
    let before: number[] = [];
    for (const keys of fc.sample(fc.oneof(keysUpTo(24), fc.subarray(all, { minLength: 21 })), {
      seed: 1,
      numRuns: 80,
    })) {
      patchesOf(app);
      await app.send(toMain, "show", { keys });
      const kept = keys.map((key) => before.indexOf(key)).filter((index) => index >= 0);
      expect(patchesOf(app).filter(([kind]) => kind === kinds.move)).to.have.length(kept.length - longestRun(kept));
      expect(takeLogs(app)).to.deep.equal(keys.filter((key) => !before.includes(key)).map(String));

      const open = keys[keys.length >> 1] ?? -1;
      await app.send(toMain, "show", { open });
      expect(await app.texts()).to.deep.equal(keys.flatMap((key) => (key === open ? [`${key}`, "more"] : `${key}`)));
      await app.send(toMain, "show", { open: -1 });
      before = keys;
    }
  });

  it("makes few elements for the rows that stay, however they move", async () => {
    const app = await run(`
      const model = store({ keys: [], marked: -1 });
      const Item = ({ n, marked }) => <Text>{marked ? "marked" : n}</Text>;
      let last = [];
      const Main = screen("main", (self) => {
        self.onEvent({ event: "show" }, (next) => Object.assign(model, next));
        return () => {
          const rows = model.keys.map((n) => <Item key={n} n={n} marked={n === model.marked} />);
          console.log(rows.filter((row) => !last.includes(row)).length);
          return (last = rows);
        };
      });`);
    const all = [...Array(100).keys()];
    const made = async (keys: number[], marked = -1) => {
      await app.send(toMain, "show", { keys, marked });
      expect(await app.texts()).to.deep.equal(keys.map((key) => (key === marked ? "marked" : `${key}`)));
      return Number(takeLogs(app).at(-1));
    };
    expect([await made(all), await made(all, 7), await made(all)]).to.deep.equal([100, 1, 1]);
    expect([await made(all.toSpliced(3, 1)), await made(all)]).to.deep.equal([0, 1]);
    expect(await made(all.with(1, 98).with(98, 1))).to.equal(2);
    expect(await made(all.toReversed())).to.be.at.most(8);
    expect(await made(all.filter((key) => key % 5 === 0))).to.be.at.most(8);
    expect([await made([]), await made(all)]).to.deep.equal([0, 100]);
  });

  it("tells apart rows that have the same key and props, but another type or place in the source", async () => {
    const app = await run(`
      const [Plain, Loud] = [({ text, n }) => <Text>{text}{n}</Text>, ({ text, n }) => <Text>{text}{n}!</Text>];
      const Main = screen("main", (self) => {
        const state = self.state({ step: 0 });
        return () => {
          const Kind = state.step === 1 ? Loud : Plain;
          return [
            <Button id="next" onTap={() => state.step++} />,
            [1, 2].map((n) => (state.step < 3 ? <Kind key={n} n={n} text="a" /> : <Kind key={n} n={n} text="b" />)),
          ];
        };
      });`);
    for (const expected of ["a1! a2!", "a1 a2", "b1 b2"]) {
      await app.tap("next");
      expect((await app.texts()).join(" ")).to.equal(expected);
    }
  });

  it("shows children that were added in place to the array of a keyed widget", async () => {
    const app = await run(`
      const Main = screen("main", (self) => {
        const state = self.state({ count: 0 });
        const lines = [];
        const add = () => lines.push(<Text>line {++state.count}</Text>);
        return () => [<Button id="add" key={state.count} onTap={add} />, <Column key="lines">{lines}</Column>];
      });`);
    for (let i = 0; i < 2; i++) await app.tap("add");
    expect(await app.texts()).to.deep.equal(["line 1", "line 2"]);
  });

  it("gives back the nodes of the rows that it loses, under the limit on them", async () => {
    const source = `
      const Item = ({ n }) => <Row><Text>{n}</Text></Row>;
      const Main = screen("main", (self) => {
        const state = self.state({ from: 0 });
        return () => [
          <Button id="next" onTap={() => (state.from += 7)} />,
          Array.from({ length: 10 }, (_, i) => <Item key={state.from + i} n={state.from + i} />),
        ];
      });`;
    const app = await run(source, { limits: { liveNodes: 23 } });
    for (let i = 0; i < 3; i++) await app.tap("next");
    expect((await app.texts())[0]).to.equal("21");
  });
});
