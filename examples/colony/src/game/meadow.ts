import { Entity, type Frame, type World } from "dunlin/ecs";
import { foodPerSeed, PATCHES, PLANTS_PER_PATCH, ripeningMs, roll } from "./balance.ts";
import { Larder, Patch, Plant, Ripe, saved } from "./kinds.ts";

export function sow(world: World): void {
  const ripe = Ripe({}, saved);
  for (let place = 0; place < PATCHES; place++) {
    const patch = world.spawn();
    const richness = 0.1 + 0.8 * roll(world);
    let seeds = 0;
    for (let i = 0; i < PLANTS_PER_PATCH; i++) {
      const plant = world.spawn(Plant({ growth: (roll(world) * (1 - richness)) / 2 }, saved));
      world.link(patch, plant);
      if (roll(world) > richness) continue;
      world.add(plant, ripe);
      seeds++;
    }
    world.add(patch, Patch({ place, seeds }, saved));
  }
}

export const patchOf = (world: World, child: Entity): Entity => world.parents(child)[0] as Entity;

export const anyPatch = (world: World): Entity =>
  world.search(Patch, { place: Math.floor(roll(world) * PATCHES) })[0] as Entity;

/** The one loop over thousands of entities in every frame, so it takes the raw columns. */
export function grow(world: World, { delta }: Frame): void {
  const step = delta / ripeningMs(world);
  world.select([Entity, Plant], { without: [Ripe] }).bulk((slots, plants, { growth }) => {
    for (const slot of slots) {
      const grown = (growth[slot] as number) + step;
      growth[slot] = grown;
      if (grown < 1) continue;
      const plant = plants[slot] as Entity;
      world.add(plant, Ripe({}, saved));
      world.get(patchOf(world, plant), Patch).seeds++;
    }
  });
}

/** Takes up to `most` seeds from a patch, and says how many there were. */
export function strip(world: World, patch: Entity, most: number): number {
  const tally = world.get(patch, Patch);
  const taken = Math.min(most, tally.seeds);
  if (taken === 0) return 0;
  let left = taken;
  for (const [entity, plant] of world.select([Entity, Plant], { with: [Ripe], childrenOf: [patch] })) {
    plant.growth = roll(world) / 2;
    world.remove(entity, Ripe);
    if (--left === 0) break;
  }
  tally.seeds -= taken;
  return taken;
}

export function earn(world: World, food: number): number {
  const larder = world.resource(Larder);
  larder.food += food;
  larder.gathered += food;
  return food;
}

export const harvest = (world: World, patch: Entity, most: number): number =>
  earn(world, strip(world, patch, most) * foodPerSeed(world));
