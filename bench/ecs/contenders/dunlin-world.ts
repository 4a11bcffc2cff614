import { type Component, createWorld, defineComponent, type World } from "dunlin/ecs";
import { type Library, times } from "../scenarios.ts";

type Kind = Component<{ v: number }, [fields: { v: number }]>;

/** All that the plain form and the bulk form share, none of which is timed. */
export function dunlinWorld(
  count: number,
): Pick<Library, "populate" | "values"> & { world: World; of(i: number): Kind } {
  const components = times(count, (i) => defineComponent(`C${i}`, { v: 0 }));
  const of = (i: number): Kind => components[i] as Kind;
  const world = createWorld({ components });
  return {
    world,
    of,
    populate: (kinds, values) => world.spawn(...kinds.map((kind, i) => of(kind)({ v: values[i] as number }))),
    values: (kind) => world.queryAll(of(kind), { value: "v" }),
  };
}
