import { expect } from "chai";
import { describe, it } from "mocha";
import { run, takeMessages } from "./source.ts";

describe("an app that embeds this one", () => {
  it("gives its params to the first screen, and to no later one", async () => {
    const app = await run(
      `const Main = screen("main", (self) => () =>
        <Button id="again" onTap={() => self.nav.resetTo(Main)}>{self.params.city ?? "nowhere"}</Button>);`,
      { params: { city: "Zürich 🏔" } },
    );
    expect(await app.texts()).to.eql(["Zürich 🏔"]);
    await app.tap("again");
    expect(await app.texts()).to.eql(["nowhere"]);
  });

  it("hears what is sent to the host, in order, and the app is told of a payload that cannot cross", async () => {
    const app = await run(`const Main = screen("main", (self) => () => <Column>
      <Button id="plain" onTap={to("host")}>Plain</Button>
      <Button id="rich" onTap={() => self.emit("picked", { bytes: new Uint8Array([1]) }, "host")}>Rich</Button>
      <Button id="wrong" onTap={() => self.emit("picked", { then: () => {} }, "host")}>Wrong</Button>
    </Column>);`);
    for (const id of ["plain", "wrong", "rich"]) await app.tap(id);
    expect(app.hostEvents).to.eql([
      { event: "tap", payload: null },
      { event: "picked", payload: { bytes: new Uint8Array([1]) } },
    ]);
    expect(takeMessages(app).join()).to.include("function");
  });
});
