import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { after, before, describe, it } from "mocha";
import { topics } from "./cases/index.ts";

describe("dunlin/ecs in plain Node", () => {
  for (const [topic, cases] of Object.entries(topics)) {
    describe(topic, () => {
      for (const [title, run] of Object.entries(cases)) it(title, run);
    });
  }
});

describe("dunlin/ecs in QuickJS", function () {
  const limits = { turnMs: 180_000 };
  this.timeout(limits.turnMs);
  let app: App;
  before(async () => {
    app = await launch(fileURLToPath(new URL("runner-app.ts", import.meta.url)), { host: "quickjs", limits });
  });
  after(() => app.close());

  for (const [topic, cases] of Object.entries(topics)) {
    describe(topic, () => {
      for (const title of Object.keys(cases)) {
        it(title, async () => {
          await app.openLink(`/${encodeURIComponent(JSON.stringify([topic, title]))}`);
          const errors = app.takeErrors().map(({ message, stack }) => `${message}\n${stack}`);
          expect({ errors, logs: app.logs.splice(0) }).to.eql({ errors: [], logs: ["passed"] });
        });
      }
    });
  }
});
