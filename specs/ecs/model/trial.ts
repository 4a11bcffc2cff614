import { createWorld, defineComponent, type Entity, int, type World } from "dunlin/ecs";
import { disk } from "../cases/kit.ts";
import { KINDS, Model, type Part, type Thing } from "./model.ts";

/** One seeded run: a world, its model, and the dice. */
export class Trial {
  readonly model = new Model();
  readonly kinds;
  readonly indexed: boolean;
  /** Handles of this run that have been despawned. */
  dead: Entity[] = [];
  world: World;
  readonly #adapter = disk();
  #state: number;

  constructor(seed: number, indexed: boolean) {
    this.#state = seed * 7919;
    this.indexed = indexed;
    this.kinds = KINDS.map((kind) =>
      defineComponent(
        `K${kind}`,
        { n: int(0), s: "" },
        {
          index: indexed ? ["n", "s"] : [],
          tags: kind % 2 ? ["odd"] : [],
          ordered: kind === 2,
          many: ([undefined, undefined, undefined, "duplicates", "distinct"] as const)[kind],
        },
      ),
    );
    this.world = this.#newWorld();
  }

  #newWorld() {
    return createWorld({ components: this.kinds, saves: { adapter: this.#adapter } });
  }

  below(limit: number) {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state % limit;
  }

  pick<T>(items: readonly T[]) {
    return items[this.below(items.length)] as T;
  }

  some<T>(items: readonly T[], oneIn: number) {
    return items.filter(() => this.below(oneIn) === 0);
  }

  kind(kind: number) {
    return this.kinds[kind] as (typeof this.kinds)[number];
  }

  part(kind = this.pick(KINDS)): Part {
    return {
      kind,
      n: this.below(5) - 1,
      s: this.pick(["a", "b"]),
      persist: this.below(5) > 0,
      tags: this.some(["red", "big"], 3),
    };
  }

  instance({ kind, n, s, persist, tags }: Part) {
    return this.kind(kind)({ n, s }, { persist, tags });
  }

  /** Restored entities keep their order, which is how the model's things find their new handles. */
  async restart() {
    await this.world.stop();
    this.world = this.#newWorld();
    await this.world.boot();
    this.model.restart();
    this.dead = [];
    const restored = [...new Set(this.world.tagged([]).map(this.world.entityOf))];
    for (const thing of this.model.things) {
      const next = thing.parts.length > 0 ? restored.shift() : undefined;
      thing.handle = thing.id === undefined ? (next as Entity) : this.world.entity(thing.id);
    }
  }
}

export const handles = (things: readonly Thing[]) => things.map(({ handle }) => handle);

/** Much quicker in QuickJS than chai's deep comparison. */
export function same(what: string, actual: unknown, expected: unknown) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${what}: the world gives ${got}, and the model ${wanted}`);
}
