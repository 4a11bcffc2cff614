// As a first program would be written: rows, checked assignments, and a new instance for each entity.

import { Entity } from "dunlin/ecs";
import { type Scenarios, scenariosFor } from "../scenarios.ts";
import { dunlinWorld } from "./dunlin-world.ts";

export const scenarios: Scenarios = scenariosFor((count) => {
  const { world, of, populate, values } = dunlinWorld(count);
  return {
    populate,
    values,
    double: (kind) => () => {
      for (const [a] of world.select([of(kind)])) a.v *= 2;
    },
    swap: (first, second) => () => {
      for (const [a, b] of world.select([of(first), of(second)])) {
        const held = a.v;
        a.v = b.v;
        b.v = held;
      }
    },
    spawn: (source, kind) => () => {
      const B = of(kind);
      for (const _ of world.select([Entity], { with: [of(source)] })) world.spawn(B({ v: 1 }));
    },
    despawn: (kind) => () => {
      for (const [entity] of world.select([Entity], { with: [of(kind)] })) world.despawn(entity);
    },
    add: (source, kind) => () => {
      const B = of(kind);
      for (const [entity] of world.select([Entity], { with: [of(source)] })) world.add(entity, B({ v: 1 }));
    },
    remove: (kind) => () => {
      const B = of(kind);
      for (const [entity] of world.select([Entity], { with: [B] })) world.remove(entity, B);
    },
  };
});
