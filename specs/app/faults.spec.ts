import { expect } from "chai";
import { describe, it } from "mocha";
import { host, run, takeMessages, toMain } from "./source.ts";

const limits = { turnMs: 1500, heapBytes: 24 * 1024 * 1024 };

const faults = {
  "a throw": ['throw new Error("boom")', /^boom$/],
  "endless recursion": ["const down = (n) => down(n + 1) + 1; down(0)", /stack/i],
  "an endless loop": ["for (;;) counter.spins++", /turnMs/],
  // V8 cannot limit the heap of a script that shares a thread with its test.
  ...(host !== "node" && {
    "running out of memory": ["const all = []; for (;;) all.push(new Array(100000).fill(0))", /heapBytes/],
  }),
};

const counter = `const counter = store({ taps: 0, spins: 0, broken: false });
  const Count = () => <Button id="count" onTap={() => counter.taps++}>Taps: {counter.taps}</Button>;`;

describe("a fault in a handler", () => {
  const inHandlers = {
    ...faults,
    "a rejected async handler": ['return (async () => { await null; throw new Error("late"); })()', /^late$/],
    "a rejection that nothing awaits": ['void Promise.reject(new Error("stray"))', /stray/],
    "an endless chain of promises": ["return (async () => { for (;;) await null; })()", /turnMs/],
    "an endless loop that logs": ['for (;;) console.log("spam")', /turnMs/],
    "an effect that feeds itself": ["self.effect(() => counter.spins++)", /did not settle/],
    "a thrown string": ['throw "plain"', /^plain$/],
  };
  for (const [name, [code, message]] of Object.entries(inHandlers)) {
    it(`gives one report for ${name}, and the next tap works`, async () => {
      const app = await run(
        `${counter}
        const Main = screen("main", (self) => () => <Column><Count /><Button id="fail" onTap={() => { ${code}; }}>Fail</Button></Column>);`,
        { limits },
      );
      for (const round of [1, 2]) {
        await app.tap("fail");
        const messages = takeMessages(app);
        expect(messages).to.have.length(1);
        expect(messages[0]).to.match(message);
        await app.tap("count");
        expect(await app.texts()).to.include(`Taps: ${round}`);
      }
    });
  }

  for (const release of [false, true]) {
    it(`is reported with its TypeScript file and line (release: ${release})`, async () => {
      const app = await run(
        `import { explode } from "./lib/bomb";
        const Main = screen("main", () => () => <Button id="fail" onTap={() => explode("💥")}>Fail</Button>);`,
        { release },
        {
          "lib/bomb.ts": "type Why = string;\n\nexport function explode(why: Why): never {\n  throw new Error(why);\n}",
        },
      );
      await app.tap("fail");
      expect(app.takeErrors()[0].stack).to.match(/lib\/bomb\.ts:4:\d+/);
    });
  }
});

describe("a fault in a render", () => {
  for (const [name, [code, message]] of Object.entries(faults)) {
    it(`shows the fallback for that screen alone after ${name}, and Back works`, async () => {
      const app = await run(
        `${counter}
        const Ticker = component("ticker", (self) => (self.onEnd(() => console.log("ended")), () => <Count />));
        const Bad = () => { ${code}; };
        const Next = screen("next", () => () => <Column>
          <Button id="break" onTap={() => (counter.broken = true)}>Break</Button>
          {counter.broken && <Row><Ticker /><Bad /></Row>}
        </Column>);
        const Main = screen("main", (self) => () => <Column><Count /><Button id="go" onTap={() => self.nav.push(Next)}>Go</Button></Column>);`,
        { limits },
      );
      await app.tap("go");
      await app.tap("break");
      const messages = takeMessages(app);
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(message);
      expect(await app.texts()).to.eql(["Something went wrong", "Retry"]);
      expect(app.logs).to.eql(["ended"]);
      await app.back();
      await app.tap("count");
      expect(await app.texts()).to.include("Taps: 1");
    });
  }

  const fragile = (broken: string) => `
    let outside = false;
    const Main = screen("main", (self) => {
      const state = self.state({ draft: "", broken: false });
      self.after(100, () => (outside = false));
      return () => {
        if (state.broken && ${broken}) throw new Error("render");
        return <Column>
          <TextField id="draft" value={state.draft} onChange={(text) => (state.draft = text)} />
          <Button id="break" onTap={() => (outside = state.broken = true)}>Break</Button>
        </Column>;
      };
    });`;

  it("keeps the screen's state on Retry if it can render again", async () => {
    const app = await run(fragile("outside"));
    await app.type("draft", "kept");
    await app.tap("break");
    await app.advance(100);
    await app.tap("Retry");
    expect(await app.texts()).to.eql(["kept", "Break"]);
    expect(takeMessages(app)).to.eql(["render"]);
  });

  it("sets the screen up afresh on Retry if its own state is what fails", async () => {
    const app = await run(fragile("true"));
    await app.tap("break");
    await app.tap("Retry");
    expect(await app.texts()).to.eql(["Break"]);
    await app.tap("break");
    expect(takeMessages(app)).to.eql(["render", "render"]);
  });

  it("works a computed value that threw out again on Retry", async () => {
    const app = await run(`
      let tries = 0;
      const value = computed(() => { if (++tries === 1) throw new Error("first"); return "Up"; });
      const Main = screen("main", () => () => <Text>{value.value}</Text>);`);
    await app.tap("Retry");
    expect(await app.texts()).to.eql(["Up"]);
    expect(takeMessages(app)).to.eql(["first"]);
  });

  it("stops what a failed setup started, and runs it again on Retry", async () => {
    const app = await run(`
      let tries = 0;
      const Main = screen("main", (self) => {
        const attempt = ++tries;
        self.every(10, () => console.log(attempt));
        if (attempt < 3) throw new Error("setup " + attempt);
        return () => <Text>Up</Text>;
      });`);
    await app.advance(10);
    await app.tap("Retry");
    await app.tap("Retry");
    await app.advance(10);
    expect(await app.texts()).to.eql(["Up"]);
    expect(app.logs).to.eql(["3"]);
    expect(takeMessages(app)).to.eql(["setup 1", "setup 2"]);
  });

  it("is reported once if a render keeps changing what it reads", async () => {
    const app = await run(`${counter} const Main = screen("main", () => () => <Text>{counter.taps++}</Text>);`);
    expect(takeMessages(app).map((message) => message.slice(0, 22))).to.eql(["The app did not settle"]);
    expect(await app.texts()).to.include("Retry");
  });
});

describe("a limit", () => {
  const sized = (content: string) => `
    const state = store({ n: 1 });
    const Nest = ({ n }) => (n > 1 ? <Box><Nest n={n - 1} /></Box> : <Text>Core</Text>);
    const Main = screen("main", (self) => (self.onEvent({}, (n) => (state.n = n)), () => ${content}));`;

  // The stack and the screen are two nodes, and two levels.
  for (const [limit, value, fits, content] of [
    ["treeDepth", 256, 254, "<Nest n={state.n} />"],
    ["liveNodes", 50, 48, "Array.from({ length: state.n }, () => <Spacer size={1} />)"],
    ["messageBytes", 1500, 1000, '<Text maxLines={1}>{"x".repeat(state.n === 1001 ? 1500 : state.n)}</Text>'],
  ]) {
    it(`on ${limit} lets the last that fits through, and names itself after that`, async () => {
      const app = await run(sized(content), { limits: { [limit]: value }, release: true });
      await app.send(toMain, "size", fits);
      expect(app.takeErrors()).to.eql([]);
      await app.send(toMain, "size", fits + 1);
      expect(takeMessages(app).join()).to.include(`the limit ${limit} (${value})`);
      expect(await app.texts()).to.include("Retry");
    });
  }
});

describe("an app that cannot start", () => {
  for (const [source, message] of [
    ['throw new Error("top 😀"); export default 1;', "top 😀"],
    ["export default {};", "export default app("],
    ["export default app({ navigation: [] });", "must be a stack(), tabBar() or drawer()"],
    ['export default app({ navigation: stack("a", { root: () => null }) });', "must come from screen()"],
    ["export default app({ navigation: 1, screen: [] });", 'Did you mean "screens"?'],
  ]) {
    it(`says "${message}", and lets Back leave`, async () => {
      const app = await run(source);
      expect(takeMessages(app).join()).to.include(message);
      await app.back();
      expect(app.exited).to.equal(true);
    });
  }
});
