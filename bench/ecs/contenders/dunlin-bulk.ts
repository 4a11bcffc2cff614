// Kept queries, raw columns, and one instance for all entities.

import { Entity } from "dunlin/ecs";
import { type Scenarios, scenariosFor } from "../scenarios.ts";
import { dunlinWorld } from "./dunlin-world.ts";

export const scenarios: Scenarios = scenariosFor((count) => {
  const { world, of, populate, values } = dunlinWorld(count);
  return {
    populate,
    values,
    double(kind) {
      const query = world.select([of(kind)]);
      return () =>
        query.bulk((slots, { v }) => {
          for (const slot of slots) (v[slot] as number) *= 2;
        });
    },
    swap(first, second) {
      const query = world.select([of(first), of(second)]);
      return () =>
        query.bulk((slots, { v: a }, { v: b }) => {
          for (const slot of slots) {
            const held = a[slot] as number;
            a[slot] = b[slot] as number;
            b[slot] = held;
          }
        });
    },
    spawn(source, kind) {
      const query = world.select([of(source)]);
      const instance = of(kind)({ v: 1 });
      return () =>
        query.bulk((slots) => {
          for (const _ of slots) world.spawn(instance);
        });
    },
    despawn(kind) {
      const query = world.select([Entity, of(kind)]);
      return () =>
        query.bulk((slots, entities) => {
          for (const slot of slots) world.despawn(entities[slot] as Entity);
        });
    },
    add(source, kind) {
      const query = world.select([Entity, of(source)]);
      const instance = of(kind)({ v: 1 });
      return () =>
        query.bulk((slots, entities) => {
          for (const slot of slots) world.add(entities[slot] as Entity, instance);
        });
    },
    remove(kind) {
      const B = of(kind);
      const query = world.select([Entity, B]);
      return () =>
        query.bulk((slots, entities) => {
          for (const slot of slots) world.remove(entities[slot] as Entity, B);
        });
    },
  };
});
