import { expect } from "chai";
import { it } from "mocha";
import { runScript } from "../app/source.ts";
import { allHosts, describeOn } from "../testing/hosts.ts";

describeOn(allHosts, "animation frames", (_open, host) => {
  it("come 60 times a second, with the time of performance.now, unless cancelled", async () => {
    const app = await runScript(
      `const frame = (time) => { console.log(time, performance.now()); requestAnimationFrame(frame); };
      requestAnimationFrame(frame);
      cancelAnimationFrame(requestAnimationFrame(() => console.log("never")))`,
      { host },
    );
    await app.advance(1000);
    expect(app.logs.slice(0, 3)).to.eql(["17 17", "34 34", "50 50"]);
    expect(app.logs).to.have.length(60);
  });
});
