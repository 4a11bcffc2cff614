import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { widgets } from "../../schema/widgets/index.ts";

describe("the widget reference", () => {
  it("has a picture of each widget, and no other (npm run pictures draws them)", () => {
    const wanted = widgets.filter(({ internal }) => !internal).map(({ name }) => `${name}.png`);
    expect(readdirSync(join(packageRoot, "docs", "generated", "pictures"))).to.have.members(wanted);
  });
});
