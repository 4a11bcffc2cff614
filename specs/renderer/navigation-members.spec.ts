// The nodes that only the runtime makes. An app reaches their members through navigation and lists.

import { expect } from "chai";
import type { App } from "dunlin/testing";
import { describe, it } from "mocha";
import { widgets } from "../../schema/widgets/index.ts";
import { letGo, observe, touch } from "../../testing/compose/probe.ts";
import { run, toMain } from "../app/source.ts";

const source = `
  const state = store({ theme: {}, items: ["a", "b"], slot: "header" });
  const watch = (self) => self.onEvent({ event: "set" }, ({ bar, ...rest }) => void (Object.assign(self, bar), Object.assign(state, rest)));
  const Next = screen("next", (self) => (watch(self), () => <Text>Next</Text>));
  const Main = screen("main", (self) => {
    watch(self);
    self.actions = [{ id: "add", label: "Add", onTap: () => console.log("added") }];
    self.onEvent({ event: "push" }, () => void self.nav.push(Next, {}));
    return () => <List data={state.items} keyOf={(s) => s} row={(s) => <Text>{s}</Text>} onSelect={(s) => console.log(s)}
      {...{ [state.slot]: <Box onDrag={() => self.nav.push(Next, {})}><Text>Drag</Text></Box> }} />;
  });
  const Other = screen("other", () => () => <Text>Elsewhere</Text>);
  const stacks = [stack("one", { root: Main, title: "One" }), stack("two", { root: Other, title: "Two", icon: "star", STACK })];
  export default app({ navigation: NAVIGATION(stacks), theme: () => state.theme });`;

const start = (navigation = "tabBar", stack = "") =>
  run(source.replace("NAVIGATION", navigation).replace("STACK", stack), {
    host: "compose",
    size: { width: 300, height: 400 },
  });
const send = (app: App, event: string, payload?: object) => app.send(toMain, event, payload);
const pixels = async (app: App) => (await observe(app)).pixels;

const redraws = (change: object) => async () => {
  const app = await start();
  const before = await pixels(app);
  await send(app, "set", change);
  expect(await pixels(app)).not.to.equal(before);
};

const drawsStack = (options: string) => async () =>
  expect(await pixels(await start("tabBar", options))).not.to.equal(await pixels(await start()));

const switches =
  (navigation: string, ...taps: string[]) =>
  async () => {
    const app = await start(navigation);
    for (const text of taps) await touch(app, text);
    expect(await app.texts()).to.include("Elsewhere");
  };

const logs = (text: string, line: string) => async () => {
  const app = await start();
  await touch(app, text);
  expect(app.logs).to.eql([line]);
};

/** Each check, after the members without which it would fail. */
const checks: Record<string, () => Promise<unknown>> = {
  "Root.theme": redraws({ theme: { colors: { background: "#ff0000" } } }),
  "Stack.title": drawsStack('...{ title: "Else" }'),
  "Stack.icon": drawsStack('...{ icon: "home" }'),
  "Stack.name Tabs.active Tabs.onSelect": switches("tabBar", "Two"),
  "Drawer.active Drawer.onSelect": switches("drawer", "Menu", "Two"),
  "Screen.title": redraws({ bar: { title: "Changed" } }),
  "Screen.actions Screen.onAction": logs("Add", "added"),
  "Screen.name Screen.onBack": async () => {
    const app = await start();
    await send(app, "push");
    expect(await app.stack()).to.eql(["main", "next"]);
    await touch(app, "Back");
    expect(await app.stack()).to.eql(["main"]);
  },
  "Screen.enter": async () => {
    const app = await start();
    await touch(app, "Drag", { fingers: [[0.1, 0.5, 200, 0]], lift: false });
    const arriving = await pixels(app);
    await letGo(app);
    expect(await app.stack()).to.eql(["main", "next"]);
    expect(arriving).not.to.equal(await pixels(app));
  },
  "Screen.preventBack": async () => {
    const app = await start();
    const before = (await observe(app)).consumesBack;
    await send(app, "set", { bar: { preventBack: true } });
    expect([before, (await observe(app)).consumesBack]).to.eql([false, true]);
  },
  "ListRow.index": redraws({ items: ["b", "a"] }),
  "ListRow.itemKey ListRow.onTap": async () => {
    const app = await start();
    await app.tap({ id: "b", instance: "b" });
    expect(app.logs).to.eql(["b"]);
  },
  "ListSlot.slot": redraws({ slot: "footer" }),
};

describe("The Compose renderer, of the runtime's own nodes,", () => {
  it("has a check for every member", () => {
    const members = widgets
      .filter(({ internal }) => internal)
      .flatMap(({ name, members }) =>
        Object.entries(members).flatMap(([key, m]) => (m.platform === "ios" ? [] : `${name}.${key}`)),
      );
    expect(Object.keys(checks).flatMap((key) => key.split(" "))).to.have.members(members);
  });

  for (const [members, check] of Object.entries(checks)) it(`heeds ${members}`, check);
});
