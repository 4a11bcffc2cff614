import { expect } from "chai";
import { describe, it } from "mocha";
import { takeTurns } from "../../../testing/internals.ts";
import { run, takeLogs } from "../source.ts";
import { screenOf } from "./screen.ts";

describe("An AppBar", () => {
  it("takes the place of the screen's bar for as long as it is rendered", async () => {
    const app = await run(
      screenOf(
        `<Column>
          <Text>Body</Text>
          {s.own || (
            <AppBar
              title="Chosen"
              leadingIcon="close"
              onLeading={() => (s.own = true)}
              onAction={say("action")}
              actions={[
                { id: "pin", label: "Pin", icon: "pin", onTap: say("pin") },
                { id: "all", label: "All" },
                { id: "cut", label: "Cut", disabled: true },
              ]}
            />
          )}
        </Column>`,
        "{ own: false }",
        'self.title = "Notes"; self.actions = [{ id: "edit", label: "Edit", onTap() {} }];',
      ),
    );
    expect(await app.texts()).to.deep.equal(["Chosen", "All", "Cut", "Body"]);
    for (const target of ["Pin", "All", "Cut", "close"]) await app.tap(target);
    expect(takeLogs(app)).to.deep.equal(["pin", "action all"]);
    expect(await app.texts()).to.deep.equal(["Notes", "Edit", "Body"]);
  });

  it("has the screen's title unless it has its own, and stays inside an overlay", async () => {
    const view = '<><Modal visible><AppBar title="Inner" /></Modal><Text>Body</Text><AppBar /></>';
    const app = await run(screenOf(view, "{}", 'self.title = "Notes";'));
    expect(await app.texts()).to.deep.equal(["Notes", "Body", "Inner"]);
  });
});

describe("A Snackbar", () => {
  const timed = (props: string) =>
    screenOf(
      `<>
        {s.message && <Snackbar message={s.message} onDismiss={() => { console.log("dismiss"); s.message = ""; }} ${props} />}
        <Button onTap={() => (s.message = "Again")}>Change</Button>
        <Button onTap={() => (s.message = "")}>Remove</Button>
      </>`,
      '{ message: "Saved" }',
    );

  for (const [props, ms] of [
    ["", 4000],
    ['actionLabel="Undo"', 10_000],
    ["durationMs={50}", 50],
  ] as const) {
    it(`asks to go after ${ms} ms on the test's clock, counted from its newest message`, async () => {
      const app = await run(timed(props));
      await app.advance(ms - 1);
      await app.tap("Change");
      await app.advance(ms - 1);
      expect(await app.texts()).to.include("Again");
      await app.advance(1);
      expect([await app.texts(), takeLogs(app)]).to.deep.equal([["Change", "Remove"], ["dismiss"]]);
    });
  }

  it("is silent once it has been removed, or if it has no time limit", async () => {
    const [removed, endless] = [await run(timed("")), await run(timed("durationMs={Infinity}"))];
    await removed.tap("Remove");
    for (const app of [removed, endless]) await app.advance(60_000);
    expect([...takeLogs(removed), ...takeLogs(endless)]).to.deep.equal([]);
  });

  it("does not wake the app once it has been removed, or its screen has closed", async () => {
    const removed = await run(timed(""));
    await removed.tap("Remove");
    const closed = await run(`
      const Next = screen("next", () => () => <Snackbar message="Saved" />);
      const Main = screen("main", (self) => () => <Button onTap={() => self.nav.push(Next)}>Open</Button>);`);
    await closed.tap("Open");
    await closed.back();
    for (const app of [removed, closed]) {
      takeTurns(app);
      await app.advance(60_000);
      expect(takeTurns(app)).to.have.length(0);
    }
  });

  it("raises its events for the owner around it, from its own place there", async () => {
    const view = '<Column><Text>Body</Text><Snackbar message="Saved" onDismiss={to("screen")} /></Column>';
    const setup = "self.onEvent({}, (_, { address }) => console.log(Address.format(address)));";
    const app = await run(screenOf(view, "{}", setup));
    await app.advance(4000);
    expect(app.logs).to.deep.equal(["main→snackbar#0.1"]);
  });

  it("comes after the content, covers neither a Fab nor a NavBar, and leaves Back to the app", async () => {
    const app = await run(
      screenOf(`<Column>
        <Snackbar message="Deleted" actionLabel="Undo" onAction={say("undo")} />
        <Box weight={1} align="bottomEnd" padding="md"><Fab icon="add" onTap={say("add")} /></Box>
        <NavBar items={[{ id: "home", label: "Home" }]} onSelect={say("nav")} />
      </Column>`),
    );
    expect(await app.texts()).to.deep.equal(["Home", "Deleted", "Undo"]);
    for (const target of ["Undo", "add", "Home"]) await app.tap(target);
    await app.back();
    expect([takeLogs(app), app.exited]).to.deep.equal([["undo", "add", "nav home"], true]);
  });
});
