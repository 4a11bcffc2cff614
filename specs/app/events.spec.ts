import { expect } from "chai";
import { describe, it } from "mocha";
import { takeTurns } from "../../testing/internals.ts";
import { run, takeLogs, takeMessages } from "./source.ts";

describe("events", () => {
  it("give a handler the payload and an envelope with the widget's address", async () => {
    const app = await run(`
      const show = (payload, { address, event }) => console.log(Address.format(address), event, payload);
      const Form = component("form", () => () => <TextField id="email" onChange={show} />);
      const Wrapper = ({ children }) => children;
      const Main = screen("Cart", () => () => <Column>
        <Button id="pay" onTap={show}>Pay</Button>
        <Form />
        <Row><Text>x</Text><Wrapper><Button onTap={show}>Anonymous</Button></Wrapper></Row>
        <List id="items" data={[46, 47]} keyOf={(n) => n} row={(n) => <Text>Item {n}</Text>} onSelect={show} />
      </Column>);`);
    await app.tap("pay");
    await app.type("email", "😀");
    await app.tap("Anonymous");
    await app.tap("Item 47");
    expect(app.logs).to.eql([
      "Cart→button#pay tap null",
      "Cart/form→text_field#email change 😀",
      "Cart→button#0.2.1 tap null",
      "Cart→list#items[47] select 47",
    ]);
  });

  it("name the render in which they were seen", async () => {
    const app = await run(`
      const Main = screen("main", (self) => {
        const state = self.state({ n: 0 });
        return () => <Button id="b" onTap={(_, { address }) => { state.n++; console.log(address.renderId); }}>{state.n}</Button>;
      });`);
    await app.tap("b");
    await app.hold();
    await app.tap("b");
    await app.tap("b");
    await app.release();
    await app.tap("b");
    expect(app.logs).to.eql(["1", "2", "2", "4"]);
  });

  it("go to their target, and do not bubble", async () => {
    const app = await run(`
      const listen = (self, name) => self.onEvent({}, (payload, { address, event }) => console.log(name, event, Address.format(address)));
      const Inner = component("inner", (self) => {
        listen(self, "inner:");
        const targets = { parent: undefined, screen: "screen", ancestor: { component: "o" }, named: { name: "audit" }, self, lost: { name: "nobody" } };
        return () => <Column>
          {Object.entries(targets).map(([id, target]) => <Button id={id} onTap={() => self.emit("ping", 1, target)}>{id}</Button>)}
          <Button id="to-parent" onTap={to("parent")}>a</Button>
          <Button id="to-screen" onTap={to("screen")}>b</Button>
        </Column>;
      });
      const Middle = component("middle", (self) => (listen(self, "middle:"), () => <Inner />));
      const Outer = component("outer", (self) => (listen(self, "outer:"), () => <Middle />));
      const Main = screen("main", (self) => (listen(self, "screen:"), () => <Outer id="o" />));
      export default app({
        navigation: stack("main", { root: Main }),
        onStart(self) { listen(self, "app:"); events.register("audit", self); },
      });`);
    for (const id of ["parent", "screen", "ancestor", "named", "self", "to-parent", "to-screen"]) await app.tap(id);
    expect(takeLogs(app)).to.eql([
      ...["middle", "screen", "outer", "app", "inner"].map((name) => `${name}: ping main/o/middle→inner#inner`),
      "inner: tap main/o/middle/inner→button#to-parent",
      "screen: tap main/o/middle/inner→button#to-screen",
    ]);
    await app.tap("lost");
    expect(app.logs.join()).to.match(/^Dropped "ping" .*nobody/);
  });

  it("can be sent, emitted and dispatched with no widget, and a name ends with its owner", async () => {
    const app = await run(`
      const address = Address.create({ screen: "elsewhere", widget: "w", id: 1 });
      const Part = component("part", (self) => {
        events.register("part", self);
        self.onEvent({ event: "hello", id: 1 }, (payload) => console.log("part", payload));
        return () => <Button id="up" onTap={() => events.emit(address, "hello", "up", "parent", self)}>Up</Button>;
      });
      const Main = screen("main", (self) => {
        const state = self.state({ shown: true });
        self.onEvent({ event: "hello" }, (payload) => console.log("screen", payload));
        return () => <Column>
          {state.shown && <Part />}
          <Button id="named" onTap={() => events.emit(address, "hello", "named", { name: "part" }, self)}>Named</Button>
          <Button id="hide" onTap={() => { state.shown = false; events.dispatch(self, address, "hello", "direct"); }}>Hide</Button>
        </Column>;
      });`);
    await app.send({ screen: "main", componentPath: ["part"], widget: "w", id: 1 }, "hello", [1n, new Date(5), "😀"]);
    await app.send({ screen: "main", componentPath: ["part"], widget: "w", id: 2 }, "hello", "filtered out");
    for (const id of ["up", "named", "hide"]) await app.tap(id);
    expect(takeLogs(app)).to.eql([
      'part [1n, 1970-01-01T00:00:00.005Z, "😀"]',
      "screen up",
      "part named",
      "screen direct",
    ]);
    await app.tap("named");
    await app.send({ screen: "gone", widget: "w", id: 1 }, "hello");
    expect(app.logs.map((line) => line.slice(0, 7))).to.eql(["Dropped", "Dropped"]);
  });

  it("are traced as copies until the trace is stopped", async () => {
    const app = await run(`
      const stop = events.trace((envelope) => {
        console.log("trace", envelope.address.id, events.isEnvelope(envelope));
        envelope.address.id = "tampered";
      }, { widget: "button" });
      const Main = screen("main", () => () => <Column>
        <Button id="b" onTap={(_, { address }) => { console.log("tap", address.id); stop(); }}>B</Button>
        <Checkbox id="c" onChange={() => {}} />
      </Column>);`);
    for (const id of ["c", "b", "b"]) await app.tap(id);
    expect(app.logs).to.eql(["trace b true", "tap b", "tap b"]);
  });
});

describe("taps on an outdated screen", () => {
  it("are none of 1,000 lost or misdirected while the rows keep reordering", async function () {
    this.timeout(300_000);
    const app = await run(`
      const Main = screen("main", (self) => {
        const state = self.state({ order: [0, 1, 2, 3, 4, 5, 6, 7], taps: 0 });
        const shuffle = () => (state.order = state.order.map((_, i, old) => old[(i * 3 + 1 + state.taps) % 8]));
        self.every(10, shuffle);
        return () => {
          const { taps } = state;
          return <Column>{state.order.map((row) => <Row key={row}>
            <Button id={"row" + row} onTap={() => { console.log(row, taps); state.taps++; shuffle(); }}>{row} of {taps}</Button>
          </Row>)}</Column>;
        };
      });`);
    const rows = Array.from({ length: 1000 }, (_, tap) => (tap * tap + (tap >> 3)) % 8);
    for (const [tap, row] of rows.entries()) {
      if (tap % 10 === 2) await app.hold();
      if (tap % 10 === 9) await app.release();
      if (tap % 7 === 0) await app.advance(10);
      await app.tap(`row${row}`);
    }
    expect(app.logs).to.eql(rows.map((row, tap) => `${row} ${tap}`));
  });

  for (const [what, button] of Object.entries({
    "replaced by another in the same place": `state.done ? <Button onTap={() => console.log("wrong")}>Go</Button> : <Button onTap={go}>Go</Button>`,
    removed: "!state.done && <Button onTap={go}>Go</Button>",
    disabled: "<Button disabled={state.done} onTap={go}>Go</Button>",
  })) {
    it(`are dropped if the button has been ${what}`, async () => {
      const app = await run(`
        const state = store({ done: false });
        const go = () => { console.log("go"); state.done = true; };
        const Main = screen("main", () => () => <Column>{${button}}</Column>);`);
      await app.hold();
      await app.tap("Go");
      await app.tap("Go");
      await app.release();
      expect(app.logs).to.eql(["go"]);
    });
  }
});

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

describe("emoji", () => {
  for (const release of [false, true]) {
    it(`survive in source, props, events, logs and errors (release: ${release})`, async () => {
      const app = await run(
        `const Main = screen("main", (self) => {
          const state = self.state({ text: "" });
          return () => <Column>
            <Text>👩‍👩‍👧 {/^😀+$/u.test(state.text) ? "🎉" : "\\ud83d!"}</Text>
            <TextField id="field" label="🏷️" value={state.text} onChange={(text) => console.log((state.text = text))} />
            <Button id="fail" onTap={async () => { await null; throw new Error("💥 " + state.text); }}>🧨</Button>
          </Column>;
        });`,
        { release },
      );
      expect(await app.texts()).to.eql(["👩‍👩‍👧 \ufffd!", "🏷️", "🧨"]);
      await app.type("field", "😀😀");
      await app.tap("🧨");
      expect(await app.texts()).to.eql(["👩‍👩‍👧 🎉", "🏷️", "😀😀", "🧨"]);
      expect(app.logs).to.eql(["😀", "😀😀"]);
      expect(takeMessages(app)).to.eql(["💥 😀😀"]);
    });
  }
});

describe("an app that embeds this one", () => {
  it("gives its params to the first screen, and to no later one", async () => {
    const app = await run(
      `const Main = screen("main", (self) => () =>
        <Button id="again" onTap={() => self.nav.resetTo(Main)}>{self.params.city ?? "nowhere"}</Button>);`,
      { params: { city: "Zürich 🏔" } },
    );
    expect(await app.texts()).to.eql(["Zürich 🏔"]);
    await app.tap("again");
    expect(await app.texts()).to.eql(["nowhere"]);
  });

  it("hears what is sent to the host, in order, and the app is told of a payload that cannot cross", async () => {
    const app = await run(`const Main = screen("main", (self) => () => <Column>
      <Button id="plain" onTap={to("host")}>Plain</Button>
      <Button id="rich" onTap={() => self.emit("picked", { bytes: new Uint8Array([1]) }, "host")}>Rich</Button>
      <Button id="wrong" onTap={() => self.emit("picked", { then: () => {} }, "host")}>Wrong</Button>
    </Column>);`);
    for (const id of ["plain", "wrong", "rich"]) await app.tap(id);
    expect(app.hostEvents).to.eql([
      { event: "tap", payload: null },
      { event: "picked", payload: { bytes: new Uint8Array([1]) } },
    ]);
    expect(takeMessages(app).join()).to.include("function");
  });
});
