import { expect } from "chai";
import { describe, it } from "mocha";
import { run, takeLogs } from "./source.ts";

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
