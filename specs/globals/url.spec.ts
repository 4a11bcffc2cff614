import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { describeCases } from "./probe.ts";

const data = join(packageRoot, "..", "shared", "data");

describeCases(["quickjs", "compose"], "URL", "url", (probe) => {
  it("parses as the Web Platform Tests say", async function () {
    if (!existsSync(data)) this.skip();
    const all: unknown[] = JSON.parse(readFileSync(join(data, "wpt-url", "urltestdata.json"), "utf8"));
    const vectors = all.filter((entry) => typeof entry !== "string");
    expect(vectors.length).to.be.above(800);
    expect(await probe.run("misses", vectors)).to.eql([]);
  });

  it("is checked by a test that can tell a miss", async () => {
    const wrong = [{ input: "a:b", failure: true }, { input: "a:c", pathname: "d" }, { input: "nothing" }];
    expect(await probe.run("misses", wrong)).to.eql(["a:b", "a:c", "nothing"]);
  });
});
