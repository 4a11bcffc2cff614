import { expect } from "chai";
import { describe, it } from "mocha";
import { checkAlike, withPhones } from "../../bench/frame/phones.ts";

describe("the frame benchmark", () => {
  it("draws the same screens both ways, and sees placeholders when a fling outruns the engine", async () => {
    await withPhones("Dunlin", async (phones) => {
      const [dunlin, compose] = phones;
      const steps = [
        ["Increment", "Count: 1"],
        ["Open the table", "Table"],
        ["Back", "Home"],
        ["Open the feed", "Feed"],
      ] as const;
      for (const [label, expected] of steps) {
        for (const phone of phones) await phone.go(label, expected);
        await checkAlike(phones);
      }
      // Each frame leaps far beyond the rows that the app has rendered, however quick the engine is.
      expect((await dunlin.fling(300_000, 3)).withPlaceholder).to.equal(3);
      expect((await compose.fling(300_000, 3)).withPlaceholder).to.equal(0);
    });
  }).timeout(900_000);

  it("has a floor whose tap shows what the hand-written one does", async () => {
    await withPhones("Floor", async (phones) => {
      for (const phone of phones) await phone.go("Increment", "Count: 1");
      await checkAlike(phones);
    });
  }).timeout(900_000);
});
