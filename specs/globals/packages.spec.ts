import { expect } from "chai";
import { it } from "mocha";
import * as cases from "./cases/packages.ts";
import { describeCases, inNode, type Probe } from "./probe.ts";

function agreeWithNode(probe: Probe): void {
  for (const [name, work] of Object.entries(cases)) {
    it(`give what ${name} gives in Node`, async () => expect(await probe.run(name)).to.eql(await inNode(work)));
  }
}

describeCases(["quickjs"], "packages from npm", "packages", agreeWithNode);
describeCases(["compose"], "packages from npm, in a release build", "packages", agreeWithNode, { release: true });
