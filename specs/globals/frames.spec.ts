import { expect } from "chai";
import { describe, it } from "mocha";
import { run } from "../app/source.ts";
import { allHosts } from "../testing/hosts.ts";

for (const host of allHosts) {
  describe(`animation frames, on ${host}`, function () {
    if (host === "compose") this.timeout(900_000);

    it("come 60 times a second, with the time of performance.now, unless cancelled", async () => {
      const app = await run(
        `const frame = (time) => { console.log(time, performance.now()); requestAnimationFrame(frame); };
        requestAnimationFrame(frame);
        cancelAnimationFrame(requestAnimationFrame(() => console.log("never")));
        const Main = screen("main", () => () => null);`,
        { host },
      );
      await app.advance(1000);
      expect(app.logs.slice(0, 3)).to.eql(["17 17", "34 34", "50 50"]);
      expect(app.logs).to.have.length(60);
    });
  });
}
