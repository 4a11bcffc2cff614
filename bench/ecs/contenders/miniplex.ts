// Kept queries, and components that are bare numbers. Its manual prefers a query's iterator, but in QuickJS the
// `entities` array is faster, so that is used, backwards where the loop removes.

import { World } from "miniplex";
import { type Scenarios, scenariosFor } from "../scenarios.ts";

type Entity = Record<string, number>;

const of = (i: number): string => `c${i}`;

export const scenarios: Scenarios = scenariosFor(() => {
  const world = new World<Entity>();
  return {
    populate: (kinds, values) => world.add(Object.fromEntries(kinds.map((kind, i) => [of(kind), values[i] as number]))),
    values: (kind) => world.entities.flatMap((entity) => entity[of(kind)] ?? []),
    double(kind) {
      const query = world.with(of(kind));
      // Compiled, so that the component is named in the code as it would be in an app.
      const pass = new Function("entities", `for (const entity of entities) entity.${of(kind)} *= 2`);
      return () => pass(query.entities);
    },
    swap(first, second) {
      const query = world.with(of(first), of(second));
      const [a, b] = [`entity.${of(first)}`, `entity.${of(second)}`];
      const pass = new Function(
        "entities",
        `for (const entity of entities) { const held = ${a}; ${a} = ${b}; ${b} = held }`,
      );
      return () => pass(query.entities);
    },
    spawn(source, kind) {
      const query = world.with(of(source));
      const name = of(kind);
      return () => {
        for (const _ of query.entities) world.add({ [name]: 1 });
      };
    },
    despawn(kind) {
      const query = world.with(of(kind));
      return () => {
        const { entities } = query;
        for (let i = entities.length - 1; i >= 0; i--) world.remove(entities[i] as Entity);
      };
    },
    add(source, kind) {
      const query = world.with(of(source));
      const name = of(kind);
      return () => {
        for (const entity of query.entities) world.addComponent(entity, name, 1);
      };
    },
    remove(kind) {
      const name = of(kind);
      const query = world.with(name);
      return () => {
        const { entities } = query;
        for (let i = entities.length - 1; i >= 0; i--) world.removeComponent(entities[i] as Entity, name);
      };
    },
  };
});
