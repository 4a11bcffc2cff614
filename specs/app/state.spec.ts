import { expect } from "chai";
import { describe, it } from "mocha";
import { takeTurns } from "../../testing/internals.ts";
import { run, takeLogs, takeMessages } from "./source.ts";

describe("state", () => {
  it("sets a screen up once, and renders once for several assignments", async () => {
    const app = await run(`
      const Main = screen("main", (self) => {
        console.log("setup");
        const state = self.state({ a: 0, b: 0, unread: 0 });
        return () => (console.log("render"), <>
          <Text>{state.a}+{state.b}</Text>
          <Button id="both" onTap={() => { state.a++; state.b += 2; }}>Both</Button>
          <Button id="idle" onTap={() => { state.unread++; state.a = state.a; }}>Idle</Button>
        </>);
      });`);
    await app.tap("both");
    await app.tap("idle");
    expect(await app.texts()).to.include("1+2");
    expect(app.logs).to.eql(["setup", "render", "render"]);
  });

  it("renders one component and sends one patch when one label changes", async () => {
    const app = await run(`
      const labels = store({ a: "A", b: "B", c: "C" });
      const Label = ({ name }) => (console.log(name), <Text>{labels[name]}</Text>);
      const Main = screen("main", () => () => (console.log("screen"), <Column>
        <Label name="a" /><Label name="b" /><Label name="c" />
        <Button id="change" onTap={() => (labels.b = "B2")}>Change</Button>
      </Column>));`);
    takeLogs(app);
    takeTurns(app);
    await app.tap("change");
    expect(app.logs).to.eql(["b"]);
    expect(takeTurns(app).flatMap((turn) => turn.patches.map((patch) => patch[2]))).to.eql([{ 1: "B2" }]);
  });

  it("skips a component while its props and the state it read are unchanged", async () => {
    const app = await run(`
      const Plain = ({ n }) => (console.log("plain " + n), <Text>{n}</Text>);
      const Stateful = component("stateful", (self) => {
        self.effect(() => console.log("effect " + self.props.n));
        return () => (console.log("stateful " + self.props.n), <Button id="inner" onTap={() => self.props.onTap()}>In</Button>);
      });
      const Main = screen("main", (self) => {
        const state = self.state({ taps: 0 });
        return () => {
          const { taps } = state;
          return <Column>
            <Plain n={taps >> 1} /><Stateful n={taps >> 1} onTap={() => (state.taps = taps + 1)} />
          </Column>;
        };
      });`);
    expect(takeLogs(app)).to.eql(["plain 0", "effect 0", "stateful 0"]);
    await app.tap("inner");
    expect(takeLogs(app)).to.eql([]);
    await app.tap("inner");
    expect(takeLogs(app)).to.eql(["plain 1", "stateful 1", "effect 1"]);
  });

  it("renders the reader of a computed value only when that value changes", async () => {
    const app = await run(`
      const counter = store({ n: 0 });
      const half = computed(() => (console.log("derive"), counter.n >> 1));
      const label = computed(() => "half " + half.value);
      const Main = screen("main", () => () => (console.log("render"), <Button id="b" onTap={() => counter.n++}>{label.value}</Button>));`);
    takeLogs(app);
    await app.tap("b");
    await app.tap("b");
    expect(app.logs).to.eql(["derive", "derive", "render"]);
    expect(await app.texts()).to.eql(["half 1"]);
  });

  for (const [what, change] of Object.entries({
    "an array": "state.list.push(2)",
    "a nested object": "state.user.name.first = 'x'",
    "a Map": "state.map.set(1, 2)",
    "a Date": "state.date.setFullYear(1)",
    "an assigned value": "(state.list = [[1]])[0].pop()",
  })) {
    it(`throws in development when ${what} is changed in place`, async () => {
      const app = await run(`
        const state = store({ list: [1], user: { name: { first: "a" } }, map: new Map(), date: new Date(0) });
        const Main = screen("main", () => () => <Button id="b" onTap={() => { ${change}; }}>B</Button>);`);
      await app.tap("b");
      expect(takeMessages(app).join()).to.match(/^TypeError: /);
    });
  }

  it("tracks each field of env by itself", async () => {
    const app = await run(
      `const Main = screen("main", (self) => () => (console.log("render"), <Text>{self.env.platform} {self.env.colorScheme} {self.env.window.width}</Text>));`,
      { platform: "ios", size: { width: 320, height: 600 } },
    );
    await app.setEnv({ appState: "background" });
    await app.setEnv({ colorScheme: "dark" });
    expect(await app.texts()).to.eql(["ios dark 320"]);
    expect(app.logs).to.eql(["render", "render"]);
  });
});

describe("owners", () => {
  it("stop all that they started when they end", async () => {
    const app = await run(`
      const shared = store({ n: 0, shown: true });
      const Part = component("part", ({ every, after, effect, subscribe, onEnd, signal }) => {
        every(100, () => console.log("every"));
        after(250, () => console.log("after"));
        effect(() => { const { n } = shared; return () => console.log("cleanup " + n); });
        subscribe("news", () => console.log("news"));
        onEnd(() => console.log("end"));
        signal.addEventListener("abort", () => console.log(signal.reason.name));
        return () => null;
      });
      const Main = screen("main", () => () => <Column>
        {shared.shown && <Part />}
        <Button id="poke" onTap={() => { shared.n++; broadcast("news", 1); }}>Poke</Button>
        <Button id="hide" onTap={() => (shared.shown = false)}>Hide</Button>
      </Column>);`);
    await app.advance(200);
    await app.tap("poke");
    expect(takeLogs(app)).to.eql(["every", "every", "news", "cleanup 0"]);
    await app.tap("hide");
    expect(takeLogs(app)).to.have.members(["cleanup 1", "end", "AbortError"]);
    await app.tap("poke");
    await app.advance(1000);
    expect(app.logs).to.eql([]);
  });

  it("do not report work that their end aborted", async () => {
    const app = await run(`
      const Next = screen("next", (self) => {
        self.onShow(() => new Promise((_, reject) => (self.signal.onabort = () => (console.log("aborted"), reject(self.signal.reason)))));
        return () => null;
      });
      const Main = screen("main", (self) => () => <Button id="go" onTap={() => self.nav.push(Next)}>Go</Button>);`);
    await app.tap("go");
    await app.back();
    expect(app.logs).to.eql(["aborted"]);
    expect(app.takeErrors()).to.eql([]);
  });
});

describe("messages", () => {
  it("arrive in order, after the sender returns, and only on their own instance", async () => {
    const app = await run(`
      const news = topic("news");
      const separate = createPubSub();
      const Main = screen("main", (self) => {
        self.subscribe(news, (m) => { console.log("a" + m); if (m === 1) broadcast(news, 3); });
        self.subscribe("news", (m) => { if (m === 2) throw new Error("deaf"); console.log("b" + m); });
        self.subscribe(news, (m) => console.log("c" + m), separate);
        const send = () => { broadcast(news, 1); broadcast("news", 2); separate.broadcast(news, 9); console.log("sent"); };
        return () => <Button id="send" onTap={send}>Send</Button>;
      });`);
    await app.tap("send");
    expect(app.logs).to.eql(["sent", "a1", "b1", "a2", "c9", "a3", "b3"]);
    expect(takeMessages(app)).to.eql(["deaf"]);
  });
});
