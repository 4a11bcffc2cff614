import { expect } from "chai";
import { describe, it } from "mocha";
import { run, takeLogs } from "../source.ts";

const around = (content: string) => `
  const items = Array.from({ length: 200 }, (_, i) => i);
  const Main = screen("main", (self) => {
    const state = self.state({ refreshing: false });
    const refresh = () => {
      console.log("refresh");
      state.refreshing = true;
      self.after(1000, () => (state.refreshing = false));
    };
    return () => <RefreshControl id="pull" refreshing={state.refreshing} onRefresh={refresh}>${content}</RefreshControl>;
  });`;

const list = around('<List id="list" data={items} keyOf={(n) => n} row={(n) => <Text height={56}>Item {n}</Text>} />');

describe("a refresh control", () => {
  it("refreshes on a pull, and not again until that has ended", async () => {
    const app = await run(list);
    await app.swipe("list", "down");
    await app.swipe("list", "down");
    expect(takeLogs(app)).to.eql(["refresh"]);
    await app.advance(1000);
    await app.swipe("list", "down");
    expect(takeLogs(app)).to.eql(["refresh"]);
  });

  it("leaves a stroke to a list that is not at its start", async () => {
    const app = await run(list);
    await app.scrollTo("list", 150);
    await app.swipe("list", "down");
    await app.swipe("list", "up");
    expect(app.logs).to.eql([]);
  });

  it("can be pulled when its content is too short to scroll", async () => {
    const app = await run(around("<Scroll><Text>Nothing new</Text></Scroll>"));
    await app.swipe("pull", "down");
    expect([app.logs, await app.texts()]).to.eql([["refresh"], ["Nothing new"]]);
  });
});
