import { expect } from "chai";
import { describe, it } from "mocha";
import { nearest } from "../../js-runtime/host/spelling.ts";

describe("the nearest spelling", () => {
  it("is the closest candidate, and none when all are far", () => {
    const words = ["settings", "setting", "editor", "id"];
    const found = ["setings", "EDITOR", "edtior", "di", "list", ""].map((word) => nearest(word, words));
    expect(found).to.deep.equal(["settings", "editor", "editor", "id", undefined, undefined]);
  });
});
