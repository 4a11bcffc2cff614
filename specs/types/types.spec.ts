import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { describe, it } from "mocha";
import { installedTool } from "../../scripts/tasks/programs.ts";

describe("the public types", () => {
  it("refuse each line that the .tsx files here mark as an error, and infer all the rest", () => {
    const project = fileURLToPath(new URL("tsconfig.json", import.meta.url));
    const { status, stdout } = spawnSync(process.execPath, installedTool("typescript", "-p", project), {
      encoding: "utf8",
    });
    expect({ status, stdout }).to.eql({ status: 0, stdout: "" });
  });
});
