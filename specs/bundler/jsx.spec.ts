import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { transformSync } from "esbuild";
import { describe, it } from "mocha";
import { compileJsx, jsxSource, keyAfterSpreadModule } from "../../bundler/bundle/jsx.ts";
import { bundleFiles } from "./evaluate.ts";

/** The arguments of every call that `source` makes to the JSX runtime. */
async function calls(source: string, name = "app.tsx") {
  const made: { type: string; props: object; key: unknown; site: number }[] = [];
  const jsx = (type: string, props: object, key: unknown, site: number) => {
    made.push({ type, props: structuredClone(props), key, site });
    return type;
  };
  function load(code: string) {
    const module = { exports: {} };
    const require = (path: string) =>
      path === jsxSource ? load(keyAfterSpreadModule) : { jsx, jsxs: jsx, jsxRow: jsx, Fragment: "" };
    runInNewContext(transformSync(code, { format: "cjs" }).code, { module, require });
    return module.exports;
  }
  load((await compileJsx(source, name, name)).code);
  return made;
}

const sites = async (source: string, name?: string) => (await calls(source, name)).map(({ site }) => site);

describe("JSX", () => {
  it("gives each element its own site, a non-zero 30-bit integer, in every file", async () => {
    const source = 'globalThis.view = <><a /><a /><a key="k">\n<b {...{}} key="k" /></a></>;';
    const all = [...(await sites(source, "one.tsx")), ...(await sites(source, "two.tsx"))];
    expect(new Set(all).size).to.equal(10);
    for (const site of all)
      expect(site)
        .to.be.within(1, 2 ** 30 - 1)
        .and.satisfy(Number.isInteger);
  });

  it("gives one element the same site each time it runs, however the file is laid out", async () => {
    const [first, second] = await sites("[1, 2].map(() => <a />);");
    expect(second).to.equal(first);
    expect(await sites("\r\n// A comment\r\n[1].map(\r\n  () => <a />,\r\n);")).to.deep.equal([first]);
  });

  it("passes the key apart from the props, before or after a spread", async () => {
    const made = await calls(`const p = { x: 1 }; globalThis.view = [
      <a {...p} />, <a key="k" {...p}>t</a>, <a {...p} key="k">t</a>, <a {...p} key="k">t{2}</a>, <a {...p} key={0} />];`);
    expect(made.map(({ props, key }) => [props, key])).to.deep.equal([
      [{ x: 1 }, undefined],
      [{ x: 1, children: "t" }, "k"],
      [{ x: 1, children: "t" }, "k"],
      [{ x: 1, children: ["t", 2] }, "k"],
      [{ x: 1 }, 0],
    ]);
  });

  it("leaves alone an author's own function named jsx", async () => {
    const source = "function view(jsx) { return <a n={jsx(1, 2)} />; } globalThis.v = view((...all) => all.length);";
    expect((await calls(source)).map(({ props }) => props)).to.deep.equal([{ n: 2 }]);
  });

  it("uses Dunlin's runtime whatever the app's tsconfig says", async () => {
    const app = { "app.tsx": "export default <a {...{}} key={1}><b /></a>;" };
    const tsconfig = '{ "compilerOptions": { "jsx": "react", "jsxImportSource": "react", "jsxFactory": "h" } }';
    expect((await bundleFiles({ ...app, "tsconfig.json": tsconfig })).code).to.equal((await bundleFiles(app)).code);
  });
});
