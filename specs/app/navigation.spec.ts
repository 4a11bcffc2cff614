import { expect } from "chai";
import { describe, it } from "mocha";
import { rootOf } from "../../testing/internals.ts";
import { screens } from "./logging-screens.ts";
import { run, takeLogs, takeMessages } from "./source.ts";

async function navigating(layout = "tabBar(stacks)", options = {}) {
  const app = await run(`${screens} export default app({ navigation: ${layout}, screens: [A] });`, options);
  const move = async (...names) => {
    for (const name of names) await app.send({ screen: (await app.stack()).at(-1), widget: "test", id: 0 }, name);
  };
  return { app, move };
}

describe("a stack", () => {
  it("gives the pusher the result of pop, or undefined after Back", async () => {
    const { app, move } = await navigating("stacks[0]");
    await move("a");
    expect(takeLogs(app)).to.eql(["home setup", "home show", "a setup", "home hide", "a show"]);
    await move("pop");
    expect(takeLogs(app)).to.eql(["a hide", "a end", "home got result", "home show"]);
    await move("b");
    await app.back();
    expect(app.logs).to.include("home got undefined");
    expect(app.exited).to.equal(false);
    await app.back();
    expect(app.exited).to.equal(true);
  });

  it("pops to the nearest such screen, to the root, or nowhere", async () => {
    const { app, move } = await navigating();
    await move("pop", "b", "toA");
    expect(await app.stack()).to.eql(["home", "b"]);
    await move("a", "a", "b", "b", "toA");
    expect(await app.stack()).to.eql(["home", "b", "a", "a"]);
    await move("root");
    expect(await app.stack()).to.eql(["home"]);
    expect(app.logs.filter((line) => line.endsWith("got undefined"))).to.have.length(5);
  });

  it("has no way back after resetTo, which cross-fades", async () => {
    const { app, move } = await navigating("stacks[0]");
    await move("a");
    expect(rootOf(app).children[0].children.map(({ props }) => props.enter)).to.eql(["none", "push"]);
    await move("reset");
    expect(rootOf(app).children[0].children.map(({ props }) => [props.name, props.enter])).to.eql([["b", "fade"]]);
    expect(app.logs).to.include.members(["a end", "home end"]);
  });

  it("keeps the text of a covered screen", async () => {
    const { app, move } = await navigating();
    await app.type("draft", "kept");
    await move("a");
    expect(await app.texts()).to.not.include("kept");
    await app.back();
    expect(await app.texts()).to.include("kept");
  });

  it("applies requests after the handler returns, in order", async () => {
    const { app, move } = await navigating();
    await move("b");
    takeLogs(app);
    await move("several");
    expect(app.logs[0]).to.equal("asked");
    expect(await app.stack()).to.eql(["other", "a"]);
    await app.tap("First");
    expect(await app.stack()).to.eql(["home"]);
  });

  it("pushes one screen for two quick taps, and another for a later one", async () => {
    const app = await run(`
      const Main = screen("main", (self) => () => <Button id="open" onTap={() => self.nav.push(Main)}>Open</Button>);`);
    await app.hold();
    await app.tap("open");
    await app.tap("open");
    await app.release();
    expect(await app.stack()).to.eql(["main", "main"]);
    await app.tap("open");
    expect(await app.stack()).to.eql(["main", "main", "main"]);
  });

  it("lets the app navigate at any time, even before the first screen is set up", async () => {
    const app = await run(`${screens}
      export default app({
        navigation: tabBar(stacks),
        onStart(self) { self.nav.resetTo(A, {}, { all: true }); self.after(10, () => self.nav.push(B)); },
      });`);
    await app.advance(10);
    expect(await app.stack()).to.eql(["a", "b"]);
    expect(app.logs).to.not.include("home setup");
  });
});

for (const layout of ["tabBar", "drawer"]) {
  describe(`a ${layout}`, () => {
    it("mounts each stack when it is first entered, and keeps its history", async () => {
      const { app, move } = await navigating(`${layout}(stacks)`);
      await move("a");
      expect(app.logs).to.not.include("other setup");
      await move("second", "b");
      expect(await app.stack()).to.eql(["other", "b"]);
      await app.back();
      await app.back();
      expect(await app.stack()).to.eql(["home", "a"]);
      await app.back();
      await app.tap("Second");
      expect(await app.stack()).to.eql(["other"]);
      expect(app.logs.filter((line) => line === "other setup")).to.have.length(1);
    });

    it("goes away for sign-in, and comes back afresh", async () => {
      const { app, move } = await navigating(`${layout}(stacks)`);
      await move("b", "second", "signOut");
      expect(app.logs).to.include.members(["home end", "b end", "other end"]);
      expect(rootOf(app).children.map(({ kind }) => kind.name)).to.eql(["stack"]);
      await move("signIn");
      expect(await app.stack()).to.eql(["home"]);
      await app.tap("Second");
      expect(await app.stack()).to.eql(["other"]);
    });
  });
}

describe("navigation", () => {
  it("can depend on the platform", async () => {
    const layout = '(platform) => (platform === "ios" ? tabBar(stacks) : drawer(stacks))';
    const kindOn = async (platform) => rootOf((await navigating(layout, { platform })).app).children[0].kind.name;
    expect([await kindOn("ios"), await kindOn("android")]).to.eql(["tabs", "drawer"]);
  });

  it("returns to the root when the active tab is tapped", async () => {
    const { app, move } = await navigating();
    await move("a", "b");
    await app.tap("First");
    expect(await app.stack()).to.eql(["home"]);
  });

  it("names the nearest destination to an unknown one", async () => {
    const { app, move } = await navigating();
    await move("typo");
    expect(takeMessages(app).join()).to.match(/no screen named "secnod".*Did you mean "second"\?/);
  });

  for (const [what, options] of Object.entries({
    screens: 'navigation: tabBar(stacks), screens: [A, page("a")]',
    stacks: 'navigation: tabBar([stack("a", { root: Home }), stack("a", { root: Other })])',
    "a stack and a screen": 'navigation: stack("a", { root: Home }), screens: [A]',
  })) {
    it(`refuses to start with one name for two ${what}`, async () => {
      const app = await run(`${screens} export default app({ ${options} });`);
      expect(takeMessages(app).join()).to.include('"a" is a duplicate');
    });
  }

  it("evaluates a lazy screen's module on first use", async () => {
    const app = await run(
      `const Late = lazy("late", () => import("./late"));
      const Main = screen("main", (self) => () => <Button id="go" onTap={() => self.nav.push(Late, { n: 7 })}>Go</Button>);`,
      {},
      {
        "late.tsx": `import { screen, Text } from "dunlin";
          console.log("evaluated");
          export default screen("late", (self) => (self.onShow(() => console.log("shown")), () => <Text>{self.params.n}</Text>));`,
      },
    );
    expect(app.logs).to.eql([]);
    await app.tap("go");
    expect(await app.texts()).to.eql(["7"]);
    await app.back();
    await app.tap("go");
    expect(app.logs).to.eql(["evaluated", "shown", "shown"]);
  });

  it("does not call a screen's handler that an earlier one has just stopped", async () => {
    const app = await run(`
      const Main = screen("main", (self) => {
        self.onShow(() => { console.log("first"); stop(); });
        const stop = self.onShow(() => console.log("second"));
        self.onShow(() => console.log("third"));
        return () => null;
      });`);
    expect(app.logs).to.eql(["first", "third"]);
  });

  it("shows a screen's title and actions, and heeds preventBack", async () => {
    const app = await run(`
      const Edit = screen("edit", (self) => {
        self.title = "Draft";
        self.preventBack = true;
        self.onBackAttempt(() => (self.title = "Unsaved"));
        self.actions = [{ id: "save", label: "Save", onTap: () => { self.preventBack = false; self.actions = []; } }];
        return () => null;
      });
      const Main = screen("main", (self) => () => <Button id="go" onTap={() => self.nav.push(Edit)}>Go</Button>);`);
    await app.tap("go");
    expect(await app.texts()).to.eql(["Draft", "Save"]);
    await app.back();
    await app.tap("save");
    expect(await app.texts()).to.eql(["Unsaved"]);
    await app.back();
    expect(await app.stack()).to.eql(["main"]);
  });
});
