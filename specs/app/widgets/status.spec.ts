import { expect } from "chai";
import { describe, it } from "mocha";
import { run } from "../source.ts";
import { screenOf } from "./screen.ts";

const showing = (content: string) => run(screenOf(`<Column>${content}</Column>`));

describe("a badge", () => {
  it("shows its count after its children, up to 99, and no text for a dot or none", async () => {
    const badges = [3, 99, 100, 0, -1, undefined].map((n, i) => `<Badge count={${n}}><Text>#${i}</Text></Badge>`);
    const app = await showing(badges.join(""));
    expect(await app.texts()).to.eql(["#0", "3", "#1", "99", "#2", "99+", "#3", "#4", "#5"]);
  });

  it("lets a tap through to what it marks", async () => {
    const app = await showing(
      '<Badge count={5}><Icon id="bell" name="bell" onTap={() => console.log("ring")} /></Badge>',
    );
    await app.tap("bell");
    expect(app.logs).to.eql(["ring"]);
  });
});

describe("indicators", () => {
  it("let the app go idle while they move for ever, and take any number", async () => {
    const app =
      await showing(`<ActivityIndicator /><ActivityIndicator size={-5} /><ProgressBar /><ProgressBar progress={7} />
      <StatusBar barStyle="light" /><Button onTap={() => console.log("tap")}>Cancel</Button>`);
    await app.tap("Cancel");
    expect([await app.texts(), app.logs]).to.eql([["Cancel"], ["tap"]]);
  });
});
