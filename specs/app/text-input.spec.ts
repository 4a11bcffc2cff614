import { expect } from "chai";
import { describe, it } from "mocha";
import { run } from "./source.ts";

const field = (start: string, onChange: string) => `
  const state = store({ text: "${start}" });
  const Main = screen("main", () => () => <TextField id="f" value={state.text} onChange={${onChange}} />);`;

const shownIn = async (app, id = "f") => (await app.find(id)).props.value;

describe("a controlled field", () => {
  it('shows "12" again after a refused "x"', async () => {
    const app = await run(field("12", '(text) => (state.text = text.replace(/\\D/g, ""))'));
    await app.type("f", "x");
    expect(await shownIn(app)).to.equal("12");
    await app.type("f", "3y4");
    expect(await shownIn(app)).to.equal("1234");
  });

  it("follows a rewrite", async () => {
    const app = await run(field("", "(text) => (state.text = text.toUpperCase())"));
    await app.type("f", "ab");
    expect(await shownIn(app)).to.equal("AB");
  });

  it("loses no letter to late echoes", async () => {
    const app = await run(field("", "(text) => (state.text = text)"));
    await app.hold();
    await app.type("f", "abc");
    await app.release();
    await app.type("f", "d");
    expect(await shownIn(app)).to.equal("abcd");
  });

  it("goes back if it has no handler, as a toggle does", async () => {
    const app = await run(`
      const Main = screen("main", () => () => <Column>
        <TextField id="f" value="fixed" /><Toggle id="fixed" value={false} /><Toggle id="free" />
      </Column>);`);
    await app.type("f", "!");
    await app.tap({ id: "fixed" });
    await app.tap("free");
    expect([await shownIn(app), await shownIn(app, "fixed"), await shownIn(app, "free")]).to.eql([
      "fixed",
      false,
      true,
    ]);
  });
});

describe("the focus command", () => {
  it("reaches a field that the same handler reveals, and warns of an unknown id", async () => {
    const app = await run(`
      const Main = screen("main", (self) => {
        const state = self.state({ open: false });
        return () => <Column>
          <Button id="open" onTap={() => { state.open = true; self.focus("name"); }}>Open</Button>
          <Button id="close" onTap={() => { self.blur(); self.focus("nmae"); }}>Close</Button>
          {state.open && <TextField id="name" onFocus={() => console.log("focus")} onBlur={() => console.log("blur")} />}
        </Column>;
      });`);
    await app.tap("open");
    await app.tap("close");
    expect(app.logs).to.have.members(["focus", 'There is no text field with the id "nmae" here.', "blur"]);
  });
});
