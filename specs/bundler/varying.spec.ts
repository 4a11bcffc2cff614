import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { transformSync } from "esbuild";
import { describe, it } from "mocha";
import { compileJsx } from "../../bundler/bundle/jsx.ts";

/** What the compiled element tells the runtime about its props. */
async function varyingOf(element: string) {
  const { code } = await compileJsx(`const x = {}; export default ${element};`, "app.tsx", "app.tsx");
  const module = { exports: { default: undefined } };
  const jsx = (...args: unknown[]) => args[4];
  runInNewContext(transformSync(code, { format: "cjs" }).code, {
    module,
    require: () => ({ jsx, jsxs: jsx, jsxRow: jsx }),
  });
  return module.exports.default;
}

describe("what the bundler says of an element's props", () => {
  it("names those that are neither literals nor functions written in place", async () => {
    const element = '<a s="x" n={1} t u={null} f={() => {}} v={x} r={/x/} o={{}} twice={1} twice={x}>text</a>';
    expect((await varyingOf(element)).names).to.deep.equal(["v", "r", "o", "twice"]);
  });

  it("is nothing if other props may come in, or a name is unusual", async () => {
    for (const prop of ["{...x}", "style={x}", "ios={x}", "android={x}", "__proto__={x}", "data-x={x}"]) {
      expect(await varyingOf(`<a ${prop} />`), prop).to.equal(undefined);
    }
  });

  it("compares the props of keyed JSX, unless a function makes them new each time", async () => {
    const { same } = await varyingOf('<a key={1} s="x" v={x} w={x} />');
    expect([same({ v: 1, w: 2 }, { v: 1, w: 2 }), same({ v: 1, w: 2 }, { v: 1, w: 3 })]).to.deep.equal([true, false]);
    expect(await varyingOf("<a key={1} v={x} f={() => {}} />")).not.to.have.property("same");
  });
});
