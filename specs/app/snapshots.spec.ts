import { expect } from "chai";
import * as dunlin from "dunlin";
import { describe, it } from "mocha";
import { entryOf, run } from "./source.ts";

const restore = { restore: true };

describe("a restored app", () => {
  const page = (name: string, next: string) => `
    const ${name} = screen("${name.toLowerCase()}", (self) => {
      const state = self.state({ taps: 0 });
      return () => <Column>
        <Text>{self.params.from ?? "root"} {self.restored ? "restored" : "new"}</Text>
        <Button id="tap" onTap={() => state.taps++}>{state.taps}</Button>
        <Button id="next" onTap={() => self.nav.push(${next}, { from: "${name}" })}>Next</Button>
        <Button id="out" onTap={() => self.nav.resetTo(C, {}, { all: true })}>Out</Button>
      </Column>;
    });`;
  const tabs = `export default app({
    navigation: tabBar([stack("one", { root: Home, title: "One" }), stack("two", { root: Other, title: "Two" })]),
    links: { c: C },
  });`;
  const whole = [page("Home", "A"), page("Other", "C"), page("A", "B"), page("B", "C"), page("C", "A"), tabs].join("");

  it("has its stacks, params and state, and does not open its launch link again", async () => {
    const app = await run(whole, { link: "/c" });
    for (const target of ["tap", "next", "Two", "next", "tap", "tap"]) await app.tap(target);
    await app.restart(restore);
    await app.restart(restore);
    expect(await app.stack()).to.eql(["other", "c"]);
    expect((await app.texts()).slice(0, 2)).to.eql(["Other restored", "2"]);
    await app.tap("One");
    expect(await app.stack()).to.eql(["home", "c", "a"]);
    await app.back();
    expect((await app.texts()).slice(0, 2)).to.eql(["root restored", "1"]);
    await app.tap("next");
    expect((await app.texts())[0]).to.equal("C new");
    await app.restart();
    expect(await app.stack()).to.eql(["home"]);
  });

  it("opens the nearest valid screen when one has been removed", async () => {
    const app = await run(whole);
    for (const target of ["next", "tap", "next", "next"]) await app.tap(target);
    await app.restart({
      restore: true,
      entry: entryOf([page("Home", "A"), page("Other", "C"), page("A", "C"), page("C", "A"), tabs].join("")),
    });
    expect(await app.stack()).to.eql(["home", "a"]);
    expect(await app.texts()).to.include("1");
    await app.restart({ restore: true, entry: entryOf(page("Main", "Main")) });
    expect(await app.stack()).to.eql(["main"]);
  });

  it("stays without its tabs if it was signed out", async () => {
    const app = await run(whole);
    for (const target of ["out", "next"]) await app.tap(target);
    await app.restart(restore);
    expect(await app.stack()).to.eql(["c", "a"]);
    expect(await app.texts()).to.not.include("Two");
  });

  it("finds lazy screens, the screens in their modules, and their stores", async () => {
    const app = await run(
      `const first = store({ n: "entry" });
      const Late = lazy("late", () => import("./late"));
      const Main = screen("main", (self) => () => <Button id="go" onTap={() => self.nav.push(Late)}>{first.n}</Button>);`,
      {},
      {
        "late.tsx": `import { Button, screen, store } from "dunlin";
          const shared = store({ n: "lazy" });
          const Inner = screen("inner", () => () => <Button id="change" onTap={() => (shared.n += "!")}>{shared.n}</Button>);
          export default screen("late", (self) => () => <Button id="in" onTap={() => self.nav.push(Inner)}>In</Button>);`,
      },
    );
    for (const target of ["go", "in", "change"]) await app.tap(target);
    await app.restart(restore);
    expect(await app.stack()).to.eql(["main", "late", "inner"]);
    expect(await app.texts()).to.eql(["lazy!"]);
  });

  it("gives defaults to what is transient, cannot cross, is new or has changed its type", async () => {
    const source = (defaults: string, extra = "") => `
      const Main = screen("main", (self) => {
        ${extra}
        const keyed = self.state(${defaults}, { key: "k", transient: ["busy"] });
        const gone = self.state({ n: 0 }, { transient: true, key: "t" });
        const change = () => { Object.assign(keyed, { kept: [1], busy: true, callback: () => {}, typed: 7, user: "u" }); gone.n++; };
        return () => <Button id="change" onTap={change}>{JSON.stringify([keyed, gone.n])}</Button>;
      });`;
    const app = await run(source("{ kept: [], busy: false, callback: null, typed: 0, user: null }"));
    await app.tap("change");
    const next = source(
      '{ kept: [], busy: false, callback: null, typed: "text", user: null, added: 1 }',
      "self.state({ kept: 1 });",
    );
    await app.restart({ restore: true, entry: entryOf(next) });
    expect(JSON.parse((await app.texts())[0])).to.eql([
      { kept: [1], busy: false, callback: null, typed: "text", user: "u", added: 1 },
      0,
    ]);
  });

  it("has its fields' text and the focus, but nothing that a secure field showed", async () => {
    const app = await run(`
      const Main = screen("main", (self) => {
        const state = self.state({ name: "", password: "", copy: [] });
        return () => <Column>
          <TextField id="name" value={state.name} onChange={(text) => (state.name = text)} />
          <TextField id="password" secure value={state.password} onChange={(text) => { state.password = text; state.copy = [{ text }]; }} />
          <TextField id="pin" secure />
          <TextField id="free" onFocus={() => console.log("focus")} />
          <Text>{state.copy.length} copies</Text>
        </Column>;
      });`);
    const ids = ["name", "password", "pin", "free"];
    for (const id of ids) await app.type(id, `my ${id}`);
    await app.restart(restore);
    const shown = [];
    for (const id of ids) shown.push((await app.find(id)).props.value ?? "");
    expect(shown).to.eql(["my name", "", "", "my free"]);
    expect(await app.texts()).to.include("0 copies");
    expect(app.logs).to.eql(["focus", "focus"]);
  });

  const counters = `
    const items = Array.from({ length: 5000 }, (_, n) => n);
    const Item = component("item", (self) => {
      const state = self.state({ taps: 0 });
      return () => <Button id="tap" height={56} onTap={() => state.taps++}>{self.props.n}: {state.taps}</Button>;
    });`;

  it("has a covered list's position, and the state of its rows", async () => {
    const app = await run(`${counters}
      const Cover = screen("cover", () => () => null);
      const Main = screen("main", (self) => {
        self.actions = [{ id: "cover", label: "Cover", icon: "add", onTap: () => self.nav.push(Cover) }];
        return () => <List id="list" data={items} keyOf={(n) => n} row={(n) => <Item n={n} />} />;
      });`);
    await app.scrollTo("list", 3000);
    await app.tap({ id: "tap", instance: 3001 });
    await app.tap("cover");
    await app.restart(restore);
    await app.restart(restore);
    await app.back();
    expect((await app.texts()).slice(0, 3)).to.eql(["3000: 0", "3001: 1", "3002: 0"]);
  });

  it("has a carousel's page, and the state of the pages around it", async () => {
    const app = await run(`${counters}
      const Main = screen("main", () => () => <Carousel id="pages" data={items} keyOf={(n) => n} page={(n) => <Item n={n} />} />);`);
    for (const page of [41, 40]) {
      await app.scrollTo("pages", page);
      await app.tap({ id: "tap", instance: page });
    }
    await app.restart(restore);
    await app.restart(restore);
    expect(await app.texts()).to.eql(["40: 1"]);
    await app.scrollTo("pages", 41);
    expect(await app.texts()).to.eql(["41: 1"]);
  });

  it("shows a carousel's last page if the one that was in view has gone", async () => {
    const source = (count: number) => `${counters}
      const data = items.slice(0, ${count});
      const Main = screen("main", () => () => <Carousel id="pages" data={data} keyOf={(n) => n} page={(n) => <Item n={n} />} />);`;
    const app = await run(source(50));
    await app.scrollTo("pages", 40);
    await app.restart({ restore: true, entry: entryOf(source(10)) });
    expect(await app.texts()).to.eql(["9: 0"]);
  });

  const statefulWidgets: Record<string, string> = {
    AppBar: "<AppBar />",
    Carousel: "<Carousel height={50} data={[1]} keyOf={(n) => n} page={() => null} />",
    List: "<List height={50} data={[]} keyOf={(n) => n} row={() => null} />",
    Snackbar: '<Snackbar message="Saved" />',
  };

  // They are found among the exports, so that a new one is tried too.
  for (const [name] of Object.entries(dunlin).filter(([, value]) => typeof value === "function" && "create" in value)) {
    const widget = statefulWidgets[name] ?? `<${name} />`;

    it(`has the state of the rows of a list with no id that follows ${name}`, async () => {
      const app = await run(`${counters}
        const Main = screen("main", () => () => <>${widget}<List data={items} keyOf={(n) => n} row={(n) => <Item n={n} />} /></>);`);
      await app.scrollTo("0: 0", 3000);
      await app.tap({ id: "tap", instance: 3001 });
      await app.restart(restore);
      expect(await app.texts()).to.include("3001: 1");
    });

    it(`has the state of a component that follows its like, which holds ${name}`, async () => {
      const app = await run(`
        const Part = component("part", (self) => {
          const state = self.state({ taps: 0 });
          return () => <>{self.props.children}<Button onTap={() => state.taps++}>{self.props.name}: {state.taps}</Button></>;
        });
        const Main = screen("main", () => () => <><Part name="first">${widget}</Part><Part name="second" /></>);`);
      await app.tap("second: 0");
      await app.restart(restore);
      expect(await app.texts()).to.include.members(["first: 0", "second: 1"]);
    });
  }

  const waiting = (listen: string) => `import { defineCapability } from "dunlin/device";
    const camera = defineCapability("lens", { shoot: "ownedCall" });
    const Pick = screen("pick", (self) => () => <Button id="done" onTap={() => self.nav.pop(42)}>Done</Button>);
    const Main = screen("main", (self) => {
      ${listen}
      return () => <Button id="pick" onTap={async () => console.log("promise", await self.nav.push(Pick))}>Pick</Button>;
    });`;

  it("gives a result that was still awaited to onLateResult, once", async () => {
    const app = await run(
      waiting(
        'for (const source of [Pick, camera.shoot]) self.onLateResult(source, (result) => console.log("late", result));',
      ),
    );
    await app.tap("pick");
    await app.restart(restore);
    await app.restart(restore);
    for (const target of ["done", "pick", "done"]) await app.tap(target);
    app.device.lateResult("lens.shoot", "photo");
    await app.advance(0);
    expect(app.logs).to.eql(["late 42", "promise 42", "late photo"]);
  });

  it("hints at onLateResult if nothing takes such a result", async () => {
    const app = await run(waiting(""));
    await app.tap("pick");
    await app.restart(restore);
    await app.tap("done");
    expect(app.logs.join()).to.match(/^A result from "pick" .* self\.onLateResult\.$/);
  });
});
