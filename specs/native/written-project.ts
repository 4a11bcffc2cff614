import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { dunlin } from "../bundler/command-line.ts";

/** The functions with which a spec writes and reads one platform's project in an app's folder. */
export function writtenProject(platform: "android" | "ios") {
  return {
    /** Runs `dunlin native`, and gives what it did to the project. */
    native(app: string): { written: string[]; removed: string[]; kept: string[] } {
      const { status, stdout, stderr } = dunlin(app, "native", "--json");
      expect(status, stderr).to.equal(0);
      const { folder, ...changes } = JSON.parse(stdout)[platform];
      expect(folder).to.equal(join(app, platform));
      return changes;
    },
    read: (app: string, path: string): string => readFileSync(join(app, platform, path), "utf8"),
  };
}
