import { expect } from "chai";
import { describe, it } from "mocha";
import { formatTally, readTally, sumTallies } from "../../scripts/tasks/tally.ts";

describe("the last line of npm test", () => {
  it("sums mocha's results and Kotlin's", () => {
    const mocha = readTally(
      "  ✔ 9 passing tests\n\n  \u001b[32m5 passing\u001b[0m (2s)\r\n  1 pending\r\n  2 failing\r\n",
      false,
    );
    const kotlin = readTally("Compiling\n30 passed, 0 failed\n", true);
    expect(formatTally(kotlin)).to.equal("30 passed, 0 failed");
    expect(formatTally(sumTallies([mocha, kotlin]))).to.equal("35 passed, 2 failed, 1 skipped");
  });

  it("counts a part as failed if it crashed, ended badly or ran nothing", () => {
    expect(readTally("Segmentation fault", false).failed).to.equal(1);
    expect(readTally("  5 passing (1s)\n", false)).to.include({ passed: 5, failed: 1 });
    expect(readTally("  0 passing (1ms)\n", true).failed).to.equal(1);
    expect(readTally("", true).failed).to.equal(1);
  });
});
