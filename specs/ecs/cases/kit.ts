import { createWorld, defineComponent, defineValue, int, type SaveAdapter, type WorldOptions } from "dunlin/ecs";

/** Tests by their titles. They use nothing of Node or mocha, so that they run in QuickJS too. */
export type Cases = Record<string, () => unknown>;

export const Position = defineComponent("Position", { x: 0, y: 0 });
export const Gold = defineComponent("Gold", { amount: int(0) }, { tags: ["resource"], index: ["amount"] });
export const Frozen = defineComponent("Frozen", {});
export const Item = defineValue("Item", "", { many: "duplicates" });
export const Skill = defineValue("Skill", "", { many: "distinct" });
export const persist = { persist: true };

export function disk(text: string | null = null) {
  const adapter = {
    text,
    writes: 0,
    load: () => adapter.text,
    save(next: string) {
      adapter.text = next;
      adapter.writes++;
    },
  };
  return adapter satisfies SaveAdapter;
}

/** A world that knows the kinds above too. Unless it has an `onError`, a failure in a frame is thrown from `step`. */
export function worldWith({ components = [], saves, ...options }: Partial<WorldOptions> = {}) {
  return createWorld({
    components: [Position, Gold, Frozen, Item, Skill, ...components],
    saves: { adapter: disk(), ...saves },
    onError(error) {
      throw error;
    },
    ...options,
  });
}

export async function booted(options: Partial<WorldOptions> = {}) {
  const world = worldWith(options);
  await world.boot();
  return world;
}

export const plain = (records: readonly object[]) => records.map((record) => ({ ...record }));
