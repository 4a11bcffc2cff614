// Queries made ahead with `createQuery`, and `useStores`, which skips change detection. A trait's default is 1, so
// adding it sets nothing.

import { createQuery, createWorld, trait } from "koota";
import { type Scenarios, scenariosFor, times } from "../scenarios.ts";

// QuickJS lacks it. Koota copies its masks with it as a world is made, which is not timed.
globalThis.structuredClone ??= (value) => JSON.parse(JSON.stringify(value));

export const scenarios: Scenarios = scenariosFor((count) => {
  const world = createWorld();
  const traits = times(count, () => trait({ v: 1 }));
  type Trait = (typeof traits)[number];
  const of = (i: number): Trait => traits[i] as Trait;
  return {
    populate: (kinds, values) => world.spawn(...kinds.map((kind, i) => of(kind)({ v: values[i] }))),
    values: (kind) => world.query(of(kind)).map((entity) => entity.get(of(kind))?.v as number),
    double(kind) {
      const query = createQuery(of(kind));
      return () =>
        world.query(query).useStores(([{ v }], entities) => {
          for (const entity of entities) (v[entity.id()] as number) *= 2;
        });
    },
    swap(first, second) {
      const query = createQuery(of(first), of(second));
      return () =>
        world.query(query).useStores(([{ v: a }, { v: b }], entities) => {
          for (const entity of entities) {
            const id = entity.id();
            const held = a[id] as number;
            a[id] = b[id] as number;
            b[id] = held;
          }
        });
    },
    spawn(source, kind) {
      const query = createQuery(of(source));
      const B = of(kind);
      return () => {
        for (const _ of world.query(query)) world.spawn(B);
      };
    },
    despawn(kind) {
      const query = createQuery(of(kind));
      return () => {
        for (const entity of world.query(query)) entity.destroy();
      };
    },
    add(source, kind) {
      const query = createQuery(of(source));
      const B = of(kind);
      return () => {
        for (const entity of world.query(query)) entity.add(B);
      };
    },
    remove(kind) {
      const B = of(kind);
      const query = createQuery(B);
      return () => {
        for (const entity of world.query(query)) entity.remove(B);
      };
    },
  };
});
