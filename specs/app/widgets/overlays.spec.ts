import { expect } from "chai";
import { describe, it } from "mocha";
import { failureOf } from "../../testing/rejection.ts";
import { run, takeLogs } from "../source.ts";
import { screenOf } from "./screen.ts";

describe("An overlay", () => {
  const kinds = {
    Modal: ["><Text>In</Text></Modal>", ["In"]],
    BottomSheet: ["><Text>In</Text></BottomSheet>", ["In"]],
    NavDrawer: ['items={[{ id: "a", label: "In" }]} />', ["In"]],
    Menu: ['items={[{ id: "a", label: "In" }]} />', ["In"]],
    DatePicker: ["/>", ["Cancel", "OK"]],
    TimePicker: ['cancelLabel="Non" confirmLabel="Oui" />', ["Non", "Oui"]],
  } as const;
  for (const [name, [rest, texts]] of Object.entries(kinds)) {
    it(`covers the screen and takes Back, until the app closes it: ${name}`, async () => {
      const app = await run(
        screenOf(
          `<>
            <${name} visible={s.open} onDismiss={() => (s.open = ++s.asked < 2)} ${rest}
            <Button onTap={() => (s.open = true)}>Open</Button>
          </>`,
          "{ open: false, asked: 0 }",
        ),
      );
      await app.tap("Open");
      expect(await failureOf(app.tap("Open"))).to.match(/which is behind a \w+\. Close that first\.$/);
      await app.back();
      expect(await app.texts()).to.deep.equal(["Open", ...texts]);
      await app.back();
      expect([await app.texts(), app.exited]).to.deep.equal([["Open"], false]);
      await app.tap("Open");
      expect(await app.texts()).to.deep.equal(["Open", ...texts]);
      await app.back();
      await app.back();
      expect(app.exited).to.equal(true);
    });
  }

  it("lies over those that opened before it, wherever it is written", async () => {
    const app = await run(
      screenOf(
        `<>
          <Modal visible={s.sure} onDismiss={() => (s.sure = false)}><Button onTap={say("modal")}>Delete</Button></Modal>
          <BottomSheet visible={s.sheet} onDismiss={() => (s.sheet = false)}>
            <Button onTap={() => (s.sure = true)}>Delete</Button>
          </BottomSheet>
        </>`,
        "{ sheet: true, sure: false }",
      ),
    );
    await app.tap("Delete");
    await app.tap("Delete");
    expect(takeLogs(app)).to.deep.equal(["modal"]);
    await app.back();
    expect(await app.tree()).to.match(/modal visible=false\n *bottom_sheet visible\n/);
  });

  it("is not shown while its screen is covered or its tab hidden", async () => {
    const app = await run(`
      const Next = screen("next", () => () => <Text>Next</Text>);
      const Main = screen("main", (self) => () => (
        <Modal visible onDismiss={() => console.log("dismiss")}>
          <Button onTap={() => self.nav.push(Next)}>Push</Button>
          <Button onTap={() => self.nav.switchTab("b")}>Switch</Button>
        </Modal>
      ));
      export default app({
        screens: [Next],
        navigation: tabBar([stack("a", { root: Main, title: "A" }), stack("b", { root: Next, title: "B" })]),
      });`);
    for (const target of ["Push", "Switch"]) {
      await app.tap(target);
      expect(await app.texts())
        .to.include("Next")
        .and.not.include("Push");
      await app.back();
      expect(await app.texts()).to.deep.equal(["A", "A", "B", "Push", "Switch"]);
    }
    expect(takeLogs(app)).to.deep.equal([]);
  });

  it("takes the keyboard from the screen, and keeps its taps from what it is written in", async () => {
    const app = await run(
      screenOf(
        `<Pressable onTap={say("outer")}>
          <TextField id="behind" onBlur={say("blur")} onSubmit={() => (s.open = true)} />
          <Modal visible={s.open}><Pressable id="inner" height={40} /><TextField id="name" /></Modal>
        </Pressable>`,
        "{ open: false }",
      ),
    );
    await app.type("behind", "\n");
    await app.tap("inner");
    await app.type("name", "Ada");
    expect(await app.texts()).to.deep.equal(["Ada"]);
    expect(takeLogs(app)).to.deep.equal(["blur"]);
  });
});

describe("A Menu", () => {
  const items = '[{ id: "copy", label: "Copy", icon: "copy" }, { id: "cut", label: "Cut", disabled: true }]';

  it("opens on a tap on what it wraps, and closes on a choice or on Back", async () => {
    const app = await run(
      screenOf(`<Menu items={${items}} onSelect={say("chose")} onDismiss={say("dismiss")}>
        <IconButton icon="more" onTap={say("anchor")} />
      </Menu>`),
    );
    await app.tap("more");
    await app.tap("Cut");
    expect(await app.texts()).to.deep.equal(["Copy", "Cut"]);
    await app.tap("Copy");
    expect(await app.texts()).to.deep.equal([]);
    await app.tap("more");
    await app.back();
    expect([await app.texts(), app.exited]).to.deep.equal([[], false]);
    expect(takeLogs(app)).to.deep.equal(["anchor", "chose copy", "anchor", "dismiss"]);
  });

  it("takes the tap from the row that it is in, inside a sheet too, unless it is disabled", async () => {
    const app = await run(
      screenOf(`<BottomSheet visible>
        <Row onTap={say("row")} gap="lg">
          <Menu items={${items}} disabled><Text>Off</Text></Menu>
          <Menu items={${items}} onSelect={say("chose")}><Text>On</Text></Menu>
        </Row>
      </BottomSheet>`),
    );
    for (const target of ["Off", "On", "Copy"]) await app.tap(target);
    expect(takeLogs(app)).to.deep.equal(["chose copy"]);
  });
});

describe("A Tooltip", () => {
  it("lets taps through to what it wraps", async () => {
    const app = await run(screenOf('<Tooltip text="Saves it"><Button onTap={say("save")}>Save</Button></Tooltip>'));
    await app.tap("Save");
    expect([await app.texts(), takeLogs(app)]).to.deep.equal([["Save"], ["save"]]);
  });
});

describe("A picker", () => {
  const picks = {
    DatePicker: ["2027-03-09", "2028-02-29", "1969-12-31", "2027-03-01"],
    TimePicker: ["18:45", "00:07", "12:00", "23:59"],
  };
  for (const [name, [value, ...others]] of Object.entries(picks)) {
    it(`gives what it opened at, or what the user picked: ${name}`, async () => {
      const app = await run(
        screenOf(`<${name} id="p" visible value="${value}" onSelect={say("got")} onDismiss={say("no")} />`),
      );
      await app.tap("OK");
      await app.tap("Cancel");
      for (const other of others) await app.pick("p", other);
      expect(takeLogs(app)).to.deep.equal([`got ${value}`, "no", ...others.map((other) => `got ${other}`)]);
      expect(await failureOf(app.pick("p", "9/3"))).to.include('Cannot pick "9/3" in "p": it has the');
    });
  }

  it("with no value confirms no day, or noon", async () => {
    const app = await run(
      screenOf(
        's.day ? <DatePicker visible onSelect={say("day")} onDismiss={() => (s.day = false)} /> : <TimePicker visible onSelect={say("time")} />',
        "{ day: true }",
      ),
    );
    for (const target of ["OK", "Cancel", "OK"]) await app.tap(target);
    expect(takeLogs(app)).to.deep.equal(["time 12:00"]);
  });
});
