import { expect } from "chai";
import { describe, it } from "mocha";
import { limits } from "../../schema/limits.ts";
import { bundleFiles, refusal } from "./evaluate.ts";

describe("a build that fails", () => {
  it("shows the file, line, column and source line of a syntax error", async () => {
    const message = await refusal(bundleFiles({ "app.tsx": 'export default 1;\r\nconst é = "ü" +;\r\n' }));
    expect(message).to.equal('app.tsx:2:16: Unexpected ";"\n    const é = "ü" +;\n                   ^');
  });

  it("points into the TypeScript, not the compiled JSX, for an import that is missing", async () => {
    const source = 'type A = 1;\n\n\n/* é */ import { type B, c } from "./gone.ts";\nexport default <a>{c}</a>;';
    expect(await refusal(bundleFiles({ "app.tsx": source })))
      .to.include('app.tsx:4:35: Could not resolve "./gone.ts"')
      .and.include("import { type B, c }");
  });

  it("names an export that Dunlin does not have", async () => {
    const source = '\nimport { Buton } from "dunlin";\nexport default <Buton />;';
    expect(await refusal(bundleFiles({ "app.tsx": source }))).to.match(
      /^app\.tsx:2:10: No matching export in "dunlin" for import "Buton"\. Did you mean to import "Button"/,
    );
  });

  it("says when the entry exports no app", async () => {
    expect(await refusal(bundleFiles({ "app.tsx": "export const a = 1;" }))).to.include(
      "app.tsx has no default export",
    );
  });

  for (const builtin of ["fs", "node:path", "fs/promises"]) {
    it(`gives the chain of imports that leads to ${builtin}`, async () => {
      const message = await refusal(
        bundleFiles({
          "app.tsx": 'export { default } from "./src/save.ts";',
          "src/save.ts": 'export { default } from "saver";',
          "node_modules/saver/index.js": `\nmodule.exports = require("${builtin}");`,
        }),
      );
      expect(message)
        .to.include(`node_modules/saver/index.js:2:26: "${builtin}" is part of Node`)
        .and.include("app.tsx -> src/save.ts -> node_modules/saver/index.js");
    });
  }

  for (const [module, words] of Object.entries({
    "dunlin/testing": "runs in Node, not in an app",
    "dunlin/config": "runs in Node, not in an app",
    "dunlin/nothing": 'Dunlin has no module "dunlin/nothing"',
  })) {
    it(`explains an import of ${module}`, async () => {
      const message = await refusal(bundleFiles({ "app.tsx": `import "${module}"; export default 1;` }));
      expect(message).to.include("app.tsx:1:8:").and.include(words);
    });
  }

  it("explains top-level await", async () => {
    const message = await refusal(bundleFiles({ "app.tsx": "export default await 1;" }));
    expect(message)
      .to.match(/^app\.tsx:1:16: An app cannot await at the top level/)
      .and.not.include("require");
  });

  it("refuses a legacy code page, and does not guess at it", async () => {
    const message = await refusal(bundleFiles({ "app.tsx": Buffer.from('\nexport default "café";', "latin1") }));
    expect(message).to.equal("app.tsx:2: this line is not valid UTF-8. Save the file as UTF-8.");
  });

  it("names an entry that does not exist", async () => {
    expect(await refusal(bundleFiles({}))).to.match(/^There is no file .*app\.tsx/);
  });

  it("names the size limit and the largest module", async () => {
    const files = {
      "app.tsx": 'export { default } from "./huge.json";',
      "huge.json": JSON.stringify("ሴ".repeat(limits.bundleBytes.value / "\\u1234".length)),
    };
    expect(await refusal(bundleFiles(files)))
      .to.include("bundleBytes")
      .and.include("huge.json");
  });
});
