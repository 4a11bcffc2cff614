import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { launch } from "dunlin/testing";
import { describe, it } from "mocha";
import { takeTurns } from "../../testing/internals.ts";

describe("the colony example", () => {
  it("commits only in the frames that change what it shows, though plants grow in all of them", async () => {
    const app = await launch(fileURLToPath(new URL("../../examples/colony/src/app.tsx", import.meta.url)));
    const changed = [];
    const committed = [];
    for (let frame = 0; frame < 60; frame++) {
      const before = await app.tree();
      takeTurns(app);
      await app.advance(50);
      committed.push(takeTurns(app).some(({ patches }) => patches.length > 0));
      changed.push((await app.tree()) !== before);
    }
    await app.close();
    expect(committed).to.eql(changed).and.include.members([true, false]);
  });
});
