import { expect } from "chai";
import { describe, it } from "mocha";
import { run } from "./source.ts";

describe("a development build, given what TypeScript would refuse", () => {
  for (const [mistake, message] of [
    ["<buton />", '"buton" is not a widget or a component. Did you mean "Button"?'],
    ['<Text colour="error">x</Text>', 'Text has no prop "colour". Did you mean "color"?'],
    ["<Text style={{ pading: 1 }}>x</Text>", 'Text has no prop "pading". Did you mean "padding"?'],
    ['<Button onTap="go">x</Button>', 'The prop "onTap" of Button must be a function, but it is "go".'],
    ["<Divider><Text>x</Text></Divider>", "Divider takes no children."],
    ["<Column>loose</Column>", 'Column cannot hold "loose". Put text inside a Text.'],
    ["<Text><Text>x</Text></Text>", "The children of Text must be strings and numbers"],
    ['<Icon name="serach" />', 'Did you mean "search"?'],
    ["<Icon />", 'Icon needs the prop "name".'],
    ['<Row padding={{ left: "sm" }} />', 'The prop "padding" of Row has no field "left".'],
    ["<Row gap={NaN} />", 'The prop "gap" of Row must be a number or one of xs, sm, md, lg, xl, but it is NaN.'],
    [
      "<List data={[]} keyOf={String} row={String} seperator />",
      'List has no prop "seperator". Did you mean "separator"?',
    ],
    ["<Text>{state.cuont}</Text>", 'This state has no attribute "cuont". Did you mean "count"?'],
    ["(state.total = 1)", 'This state has no attribute "total".'],
  ]) {
    it(`reports ${mistake} at its line`, async () => {
      const app = await run(`const state = store({ count: 0 });
        const Main = screen("main", () => () =>
          ${mistake});`);
      const [error, ...others] = app.takeErrors();
      expect(error.message).to.include(message);
      expect(error.stack).to.include("app.tsx:3:");
      expect(others).to.eql([]);
    });
  }

  it("warns of missing params", async () => {
    const app = await run(`
      const Pick = screen("pick", (self) => () => <Text>{self.params.start}</Text>);
      const Main = screen("main", (self) => (self.nav.push(Pick), () => null));`);
    expect(app.logs.join()).to.include('The screen "pick" reads the param "start", but its params are missing.');
  });

  it("warns of two children with one key", async () => {
    const app = await run(
      `const Main = screen("main", () => () => <Row>{[1, 1].map((n) => <Text key={n}>{n}</Text>)}</Row>);`,
    );
    expect(app.logs).to.eql(["Row has two children with the key 1."]);
    expect(await app.texts()).to.eql(["1", "1"]);
  });
});

describe("a release build", () => {
  it("names the widget and the prop of a value that cannot cross the bridge", async () => {
    const app = await run(`const Main = screen("main", () => () => <Row padding={{ top: new Map() }} />);`, {
      release: true,
    });
    expect(app.takeErrors()[0].message).to.include("an instance of Map across the bridge, at row.padding.top");
  });
});
