import { createWorld, defineComponent, int, string } from "dunlin/ecs";

const Item = defineComponent("Item", { code: int(), name: string() }, { index: ["code", "name"] });

/** Searches in a world of `size` entities. Each call looks for another value, from all over the world. */
export function searches(size: number): Record<string, () => void> {
  const world = createWorld({ components: [Item] });
  for (let code = 0; code < size; code++) world.spawn(Item({ code, name: `item ${code}` }));
  let last = 0;
  const next = (): number => {
    last = (last + 7919) % (size - 10);
    return last;
  };
  const expect = (found: unknown[], count: number): void => {
    if (found.length !== count) throw new Error(`A search found ${found.length} entities, not ${count}.`);
  };
  return {
    "One by number": () => expect(world.search(Item, { code: next() }), 1),
    "One by string": () => expect(world.search(Item, { name: `item ${next()}` }), 1),
    "Ten by range": () => expect(world.between(Item, "code", next(), last + 9), 10),
  };
}
