import { expect } from "chai";
import { it } from "mocha";
import { allHosts } from "../testing/hosts.ts";
import * as cases from "./cases/standards.ts";
import { describeCases, inNode } from "./probe.ts";

describeCases(allHosts, "the web globals", "standards", (probe) => {
  for (const [name, work] of Object.entries(cases)) {
    it(`agree with Node's in ${name}`, async () => expect(await probe.run(name)).to.eql(await inNode(work)));
  }
});
