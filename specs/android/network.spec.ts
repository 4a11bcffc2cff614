import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { usesNetwork } from "../../bundler/native/android/network.ts";
import { appSource } from "../bundler/sample-app.ts";
import { folderWith } from "../bundler/scratch.ts";

const apps: Record<string, [source: string, network: boolean]> = {
  "that only parses a URL": [appSource({ setup: 'console.log(new URL("https://example.com"), "image");' }), false],
  "with fetch": [appSource({ setup: "console.log(fetch);" }), true],
  "with WebSocket": [appSource({ setup: "console.log(WebSocket);" }), true],
  "with an Image": [appSource({ view: '<Image src="/cache/a.png" />' }).replace("Text }", "Image }"), true],
};

describe("An Android app", () => {
  for (const [what, [source, network]] of Object.entries(apps)) {
    it(`${what} ${network ? "needs" : "does not need"} the network`, async () => {
      const entry = join(folderWith({ "app.tsx": source }), "app.tsx");
      for (const release of [false, true]) expect(usesNetwork(await bundle({ entry, release }))).to.equal(network);
    });
  }
});
