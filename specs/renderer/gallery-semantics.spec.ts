import { join } from "node:path";
import { expect } from "chai";
import { type App, launch } from "dunlin/testing";
import { after, before, describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { observe, type Semantics } from "../../testing/compose/probe.ts";
import { run } from "../app/source.ts";

/** A screen reader calls these a text field and a slider, for which Compose has no `Role`. */
const roles = ["Role", "EditableText", "SetProgress"];
const names = ["Text", "ContentDescription"];
const actions = ["OnClick", "OnLongClick", "SetText", "SetProgress"];

/** Parts of Material's own pickers and sheets, which it gives a name but no role, and no way to add one. */
const materialParts = /^(\d+ (o'clock|hours)|Close sheet|Drag handle|Close navigation menu)$/;

function faults({ says, children }: Semantics): string[] {
  const below = children.flatMap(faults);
  if (!actions.some((key) => key in says)) return below;
  if (materialParts.test(says.ContentDescription ?? "")) return below;
  const lacks = [!roles.some((key) => key in says) && "role", !names.some((key) => says[key]) && "name"].filter(
    Boolean,
  );
  return lacks.length > 0
    ? [
        `no ${lacks.join(" and no ")}: ${says.Role ?? ""} ${says.Text ?? says.ContentDescription ?? Object.keys(says)}`,
        ...below,
      ]
    : below;
}

const faultsOf = async (app: App) => (await observe(app)).semantics.flatMap(faults);

describe("To a screen reader", () => {
  let app: App;
  before(async () => {
    const entry = join(packageRoot, "examples", "gallery", "src", "app.tsx");
    app = await launch(entry, { host: "compose" });
  });
  after(() => app.close());

  it("every control of the gallery has a role and a name, in overlays too", async () => {
    const found = new Set(await faultsOf(app));
    const ids = async (pattern: RegExp) => [...(await app.tree()).matchAll(pattern)].map(([, id]) => id as string);
    const visit = async (category: string, opener?: string) => {
      await app.openLink(`/category/${category}`);
      if (opener) await app.tap(opener);
      for (const fault of await faultsOf(app)) found.add(`${opener ?? category}: ${fault}`);
      const openers = await ids(/#(open-\w+)/g);
      while ((await app.stack()).length > 1) await app.back();
      return openers;
    };
    const categories = await ids(/card#(\w+)/g);
    expect(categories).to.include("overlays");
    for (const category of categories) for (const opener of await visit(category)) await visit(category, opener);
    expect(found.size, [...found].join("\n")).to.equal(0);
  });

  it("a control with no name is found out", async () => {
    const nameless = await run('const Main = screen("main", () => () => <Checkbox />);', { host: "compose" });
    expect((await faultsOf(nameless)).join()).to.match(/^no name: .*Checkbox/);
  });
});
