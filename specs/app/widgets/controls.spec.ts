import { expect } from "chai";
import { describe, it } from "mocha";
import { failureOf } from "../../testing/rejection.ts";
import { run, takeLogs, takeMessages } from "../source.ts";
import { screenOf } from "./screen.ts";

describe("Icon buttons, Fabs and Chips", () => {
  it("take taps by their text, their label or their icon's name, unless disabled", async () => {
    const app = await run(
      screenOf(`<>
        <IconButton name="share" onTap={say("share")} />
        <IconButton icon="heart" accessibilityLabel="Like" onTap={say("like")} />
        <IconButton icon="delete" disabled onTap={say("delete")} />
        <Fab icon="add" onTap={say("add")} />
        <Fab name="edit" text="Write" onTap={say("write")} />
        <Chip label="Waders" variant="filter" selected onTap={say("waders")} />
        <Chip label="Gulls" disabled onTap={say("gulls")} />
      </>`),
    );
    expect(await app.texts()).to.deep.equal(["Write", "Waders", "Gulls"]);
    for (const target of ["share", "Like", "delete", "add", "Write", "Waders", "Gulls"]) await app.tap(target);
    expect(takeLogs(app)).to.deep.equal(["share", "like", "add", "write", "waders"]);
  });
});

describe("A SearchBar", () => {
  it("takes the focus from code, follows a rewritten edit, submits and clears", async () => {
    const app = await run(
      screenOf(
        `<SearchBar id="q" placeholder="Find" value={s.q} onChange={(q) => (s.q = q.toLowerCase())} onSubmit={say("go")} />`,
        '{ q: "" }',
        'self.focus("q");',
      ),
    );
    expect(await app.texts()).to.deep.equal(["Find"]);
    await app.type("q", "KNot\n");
    expect(await app.texts()).to.deep.equal(["knot"]);
    expect(takeLogs(app)).to.deep.equal(["go knot"]);
    await app.tap("Clear");
    expect(await app.texts()).to.deep.equal(["Find"]);
  });
});

describe("A Switch", () => {
  it("raises onToggle, and goes back if the app refuses", async () => {
    const app = await run(screenOf('<Switch label="Alerts" value={false} onToggle={say("toggle")} />'));
    await app.tap("Alerts");
    expect(takeLogs(app)).to.deep.equal(["toggle true"]);
    expect((await app.find("Alerts")).props.value).to.equal(false);
  });
});

describe("Radios", () => {
  const chosen = async (app: Awaited<ReturnType<typeof run>>, ...ids: string[]) => {
    const found = await Promise.all(ids.map((id) => app.find(id)));
    return ids.filter((_, index) => found[index]?.props.selected);
  };

  it("clear the others of their group, and no more, when they keep their own state", async () => {
    const app = await run(
      screenOf(`<>
        <Radio label="a" group="one" onSelect={say("chose")} />
        <Row><Radio id="b" label="Bee" group="one" onSelect={say("chose")} /></Row>
        <Radio label="c" group="two" />
      </>`),
    );
    for (const target of ["a", "c", "b", "b"]) await app.tap(target);
    expect(await chosen(app, "a", "b", "c")).to.deep.equal(["b", "c"]);
    expect(takeLogs(app)).to.deep.equal(["chose a", "chose b"]);
  });

  it("show a choice at once, and go back to the app's if it refuses", async () => {
    const app = await run(
      screenOf(
        `["a", "b", "c"].map((id) => (
          <Radio id={id} group="g" selected={s.id === id} onSelect={(id) => id !== "c" && (s.id = id)} />
        ))`,
        '{ id: "a" }',
      ),
    );
    await app.tap("b");
    await app.hold();
    await app.tap("c");
    expect(await chosen(app, "a", "b", "c")).to.deep.equal(["c"]);
    await app.release();
    expect(await chosen(app, "a", "b", "c")).to.deep.equal(["b"]);
  });
});

describe("A Slider", () => {
  for (const textDirection of ["ltr", "rtl"] as const) {
    it(`gives tidy numbers at its steps and at its ends, ${textDirection}`, async () => {
      const app = await run(
        screenOf(`<Column padding="lg">
          <Slider id="free" onChange={say("free")} />
          <Slider id="tenths" step={0.1} onChange={say("tenths")} />
          <Slider id="uneven" min={-5} max={5} step={3} onChange={say("uneven")} />
          <Slider id="off" disabled onChange={say("off")} />
        </Column>`),
      );
      await app.setEnv({ textDirection });
      const moves = [
        ["free", 0.737],
        ["free", 1],
        ["free", 0],
        ["tenths", 0.32],
        ["uneven", 0.5],
        ["uneven", 5],
        ["off", 1],
      ] as const;
      for (const [id, value] of moves) await app.slide(id, value);
      expect(takeLogs(app)).to.deep.equal(["free 0.737", "free 1", "free 0", "tenths 0.3", "uneven 1", "uneven 5"]);
    });
  }

  it("stays where it was moved until the app has answered, and then follows the app", async () => {
    const app = await run(
      screenOf('<Slider id="v" max={10} step={1} value={s.v} onChange={(v) => (s.v = Math.min(v, 6))} />', "{ v: 1 }"),
    );
    await app.hold();
    await app.slide("v", 3);
    await app.slide("v", 9);
    expect((await app.find("v")).props.value).to.equal(9);
    await app.release();
    expect((await app.find("v")).props.value).to.equal(6);
    expect(await failureOf(app.slide("v", 11))).to.equal('Cannot slide "v" to 11: it goes from 0 to 10.');
  });
});

describe("A widget with items", () => {
  const items =
    '[{ id: "a", label: "Ay", icon: "home" }, { id: "b", label: "Bee" }, { id: "c", label: "Sea" }, { id: "d", label: "Dee", disabled: true }]';
  const widgets = [
    ["SegmentedButton", "segments", "selected"],
    ["TabBar", "items", "active"],
    ["NavBar", "items", "active"],
    ["NavRail", "items", "active"],
    ["NavDrawer visible", "items", "active"],
  ] as const;
  for (const [widget, list, chosen] of widgets) {
    it(`gives the id of the one tapped, and goes back if the app refuses: ${widget}`, async () => {
      const select = '(id) => { console.log(id); if (id !== "c") s.id = id; }';
      const app = await run(
        screenOf(`<${widget} id="w" ${list}={${items}} ${chosen}={s.id} onSelect={${select}} />`, '{ id: "a" }'),
      );
      expect(await app.texts()).to.deep.equal(["Ay", "Bee", "Sea", "Dee"]);
      for (const target of ["Bee", "c", "Dee"]) await app.tap(target);
      expect(takeLogs(app)).to.deep.equal(["b", "c"]);
      expect((await app.find("w")).props[chosen]).to.equal("b");
    });
  }

  it("reaches a tab that is scrolled out of view", async () => {
    const tabs = 'Array.from({ length: 12 }, (_, i) => ({ id: "t" + i, label: "Month " + i }))';
    const app = await run(screenOf(`<TabBar items={${tabs}} onSelect={say("tab")} />`));
    await app.tap("Month 11");
    expect(takeLogs(app)).to.deep.equal(["tab t11"]);
  });
});

describe("In development, props that make no sense", () => {
  const mistakes = {
    "<IconButton />": 'IconButton needs the prop "name" or "icon".',
    "<Slider min={5} />": "The max of a Slider is 1, which is below its min of 5. Set both.",
    "<Slider step={0} />": "The step of a Slider must be above 0, but it is 0.",
    '<TabBar items={[{ id: "a", label: "A" }, { id: "a", label: "B" }]} />':
      'The prop "items" of TabBar has the id "a" twice.',
    '<DatePicker value="2027-02-29" />':
      'must be a day that exists, written like "2027-03-09", but it is "2027-02-29".',
    '<TimePicker value="24:00" />': 'must be a time from "00:00" to "23:59", but it is "24:00".',
    '<AppBar actions={[{ id: "a", title: "A" }]} />': 'The prop "actions" of AppBar, at [0], has no field "title".',
    '<Snackbar message="a" durationMs="long" />': 'The prop "durationMs" of Snackbar must be a finite number',
  };
  for (const [view, message] of Object.entries(mistakes)) {
    it(`are an error: ${view}`, async () => {
      expect(takeMessages(await run(screenOf(view))).join()).to.include(message);
    });
  }
});
