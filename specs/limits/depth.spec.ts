import { expect } from "chai";
import { it } from "mocha";
import { limits } from "../../schema/limits.ts";
import { widgets } from "../../schema/widgets/index.ts";
import { observe } from "../../testing/compose/probe.ts";
import { rootOf } from "../../testing/internals.ts";
import type { TreeNode } from "../../testing/tree/node.ts";
import { run, takeMessages, toMain } from "../app/source.ts";
import { describeCapped } from "./capped.ts";

/** Each holds `inner`. The number is how many levels of the tree that takes. */
const containers: Record<string, [jsx: string, levels?: number]> = {
  Column: ["<Column>{inner}</Column>"],
  Row: ["<Row>{inner}</Row>"],
  "Row that wraps": ["<Row wrap>{inner}</Row>"],
  "Row and Column that stretch": ['<Row align="stretch"><Column weight={1}>{inner}<Divider /></Column></Row>', 2],
  Box: ["<Box>{inner}</Box>"],
  "Box with every modifier": [
    `<Box animate padding={0.1} background="surface" borderColor="border" cornerRadius="sm" opacity={0.99}
      offset={{ x: 0, y: 0.1 }} maxWidth={400} onTap={() => {}} onLongPress={() => {}} onDrag={() => {}}>{inner}</Box>`,
  ],
  Scroll: ["<Scroll>{inner}</Scroll>"],
  Pressable: ["<Pressable onTap={() => {}}>{inner}</Pressable>"],
  Card: ["<Card>{inner}</Card>"],
  SafeArea: ["<SafeArea>{inner}</SafeArea>"],
  RefreshControl: ["<RefreshControl>{inner}</RefreshControl>"],
  Menu: ["<Menu items={[]}>{inner}</Menu>"],
  Tooltip: ['<Tooltip text="Tip">{inner}</Tooltip>'],
  Badge: ["<Badge>{inner}</Badge>"],
  List: ["<List height={300} data={[1]} keyOf={(n) => n} row={() => inner} />", 2],
  Carousel: ["<Carousel data={[1]} keyOf={(n) => n} page={() => inner} />", 2],
  // Each is a layer that is laid out by itself, and 253 of those would only be slow.
  Modal: ["<Modal visible>{boxed(15, inner)}</Modal>", 16],
  BottomSheet: ["<BottomSheet visible>{boxed(15, inner)}</BottomSheet>", 16],
};

const deepest = limits.treeDepth.value;
const depthOf = (node: TreeNode): number => Math.max(node.depth, ...node.children.map(depthOf));

describeCapped("The deepest tree", () => {
  it("is tried with every widget that holds others", () => {
    const holders = widgets.filter(({ children, internal }) => children === "nodes" && !internal);
    expect(Object.keys(containers)).to.include.members(holders.map(({ name }) => name));
  });

  for (const [name, [jsx, levels = 1]] of Object.entries(containers)) {
    it(`of ${name} is drawn, changed and taken down`, async () => {
      // The stack, the screen and the text are the other three levels.
      const app = await run(
        `const state = store({ text: "Core" });
        const boxed = (count, inner) => (count ? <Box>{boxed(count - 1, inner)}</Box> : inner);
        const wrap = (inner) => ${jsx};
        const Core = component("core", () => () => <Text id="core">{state.text}</Text>);
        const nest = (room) => room >= ${levels} ? wrap(nest(room - ${levels})) : boxed(room, <Core />);
        const Main = screen("main", (self) => {
          self.onEvent({}, (text) => (state.text = text));
          const shown = computed(() => state.text !== "");
          return () => shown.value && nest(${deepest - 3});
        });`,
        { host: "compose", limits: { turnMs: 60_000 } },
      );
      const show = (text: string) => app.send(toMain, "show", text);
      expect([depthOf(rootOf(app)), takeMessages(app)]).to.eql([deepest, []]);
      expect(app.logs.join().includes("inside one another")).to.equal(name === "List" || name === "Carousel");
      await show("Changed");
      expect(JSON.stringify((await observe(app)).semantics)).to.include("Changed");
      await show("");
      expect(await app.texts()).to.eql([]);
    });
  }
});
