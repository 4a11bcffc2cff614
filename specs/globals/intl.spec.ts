import { expect } from "chai";
import { describe, it } from "mocha";
import { run, runScript } from "../app/source.ts";
import { allHosts } from "../testing/hosts.ts";
import * as cases from "./cases/intl.ts";
import { comparedWithNode, describeCases } from "./probe.ts";

describeCases(allHosts, "Intl", "intl", comparedWithNode(cases));

describe("the device's locale", () => {
  it("is the default, and a render follows a change of it", async () => {
    const app = await run(`const Main = screen("main", () => () => <Column>
      <Text>{(1234.5).toLocaleString()}</Text>
      <Text>{new Date(2024, 1, 29).toLocaleDateString()}</Text>
      <Text>{["z", "ä"].sort((a, b) => a.localeCompare(b)).join()}</Text>
    </Column>);`);
    expect(await app.texts()).to.eql(["1,234.5", "2/29/2024", "ä,z"]);
    await app.setEnv({ locale: "sv-SE" });
    expect(await app.texts()).to.eql(["1\u00a0234,5", "2024-02-29", "z,ä"]);
  });
});

describe("sorting with localeCompare", function () {
  this.timeout(900_000);

  it("asks a host that has sort keys once for each text", async () => {
    const app = await runScript(
      `const words = Array.from({ length: 500 }, (_, index) => "word " + ((index * 7919) % 500));
      "a".localeCompare("b");
      let queries = 0;
      const ask = __dunlinQuery;
      globalThis.__dunlinQuery = (bytes) => (queries++, ask(bytes));
      console.log(words.sort((a, b) => a.localeCompare(b))[499], queries)`,
      { host: "compose" },
    );
    expect(app.logs).to.eql(["word 99 500"]);
  });
});
