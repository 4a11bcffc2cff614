// Arrays by entity id, with no observers. They are filled beforehand, since QuickJS is slow with holes.

import { addComponent, addEntity, createWorld, query, removeComponent, removeEntity } from "bitecs";
import { type Scenarios, scenariosFor, times } from "../scenarios.ts";

const CAPACITY = 5000;

export const scenarios: Scenarios = scenariosFor((count) => {
  const world = createWorld();
  const components = times(count, () => ({ v: times(CAPACITY, () => 0) }));
  const of = (i: number): { v: number[] } => components[i] as { v: number[] };
  return {
    populate(kinds, values) {
      const entity = addEntity(world);
      kinds.forEach((kind, i) => {
        addComponent(world, entity, of(kind));
        of(kind).v[entity] = values[i] as number;
      });
    },
    values: (kind) => Array.from(query(world, [of(kind)]), (entity) => of(kind).v[entity] as number),
    double: (kind) => () => {
      const { v } = of(kind);
      for (const entity of query(world, [of(kind)])) (v[entity] as number) *= 2;
    },
    swap: (first, second) => () => {
      const a = of(first).v;
      const b = of(second).v;
      for (const entity of query(world, [of(first), of(second)])) {
        const held = a[entity] as number;
        a[entity] = b[entity] as number;
        b[entity] = held;
      }
    },
    spawn: (source, kind) => () => {
      const B = of(kind);
      for (const _ of query(world, [of(source)])) {
        const entity = addEntity(world);
        addComponent(world, entity, B);
        B.v[entity] = 1;
      }
    },
    despawn: (kind) => () => {
      for (const entity of query(world, [of(kind)])) removeEntity(world, entity);
    },
    add: (source, kind) => () => {
      const B = of(kind);
      for (const entity of query(world, [of(source)])) {
        addComponent(world, entity, B);
        B.v[entity] = 1;
      }
    },
    remove: (kind) => () => {
      const B = of(kind);
      for (const entity of query(world, [B])) removeComponent(world, entity, B);
    },
  };
});
