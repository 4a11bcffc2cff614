import { expect } from "chai";
import { describe, it } from "mocha";
import { getQuickJS } from "quickjs-emscripten";
import { mapStack } from "../../bundler/bundle/stack.ts";
import { evaluate } from "./evaluate.ts";

const thrower = `import { Row } from "dunlin"; interface Padding { a: 1 }
function fail(): never { globalThis.kept = [/😀😀😀😀😀😀éééé/, <Row><Row /></Row>]; throw new Error("at app.js"); }
globalThis.fail = fail;
try { globalThis.fail(); } catch (error) { report(error.stack); }`;
const column = (thrower.split("\n")[1] ?? "").indexOf("new Error") + 1;

describe("a mapped stack", () => {
  for (const release of [false, true]) {
    const mode = release ? "release" : "development";

    it(`has TypeScript lines and columns from V8, after escapes and JSX on the line, in ${mode}`, async () => {
      const { map, reports } = await evaluate({ "main.tsx": thrower }, { release });
      const [message, first, second] = mapStack(String(reports[0]), map).split("\n");
      expect(message).to.equal("Error: at app.js");
      expect(first).to.include(`(main.tsx:2:${column})`);
      expect(second).to.include("main.tsx:4:");
    });

    it(`has TypeScript lines from QuickJS, in ${mode}`, async () => {
      const { code, map } = await evaluate({ "main.tsx": thrower }, { release });
      const engine = (await getQuickJS()).newContext();
      const result = engine.evalCode(`let stack; const report = (text) => { stack = text; };\n`, "report.js");
      engine.unwrapResult(result).dispose();
      engine.unwrapResult(engine.evalCode(code, "app.js")).dispose();
      const stack = engine.unwrapResult(engine.evalCode("stack")).consume((handle) => engine.getString(handle));
      engine.dispose();
      const [first, second] = mapStack(stack, map).split("\n");
      expect(first).to.include("(main.tsx:2:");
      expect(second).to.include("(main.tsx:4:");
    });
  }

  it("keeps frames that are not in the bundle", async () => {
    const { map } = await evaluate({ "main.tsx": "" });
    const stack = "Error\n    at map (native)\n    at f (my-app.js:40:1)\n    at g (app.js:9999999:1)\n    at app.js:0";
    expect(mapStack(stack, map)).to.equal(stack);
  });
});
