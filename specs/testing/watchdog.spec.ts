import { expect } from "chai";
import { describe, it } from "mocha";
import { watchdog } from "../../testing/engines/quickjs.ts";
import { run } from "../app/source.ts";
import { failureOf } from "./rejection.ts";

describe("The quickjs host", () => {
  it("gives up a thread that is stuck in a built-in function, and the next launch starts another", async () => {
    const source = `const stick = () => Array.prototype.indexOf.call({ length: 2 ** 53 }, 1);
      const Main = screen("main", () => () => <Button onTap={stick}>Stick</Button>);`;
    const app = await run(source, { host: "quickjs", limits: { turnMs: 1500 } });
    const { graceMs } = watchdog;
    watchdog.graceMs = 0;
    const failure = await failureOf(app.tap("Stick")).finally(() => Object.assign(watchdog, { graceMs }));
    expect(failure).to.include("was stuck in a built-in function").and.include("Launch again");
    expect(await (await run(source, { host: "quickjs" })).texts()).to.eql(["Stick"]);
  });
});
