// The numbers that set the game's pace.

import type { World } from "dunlin/ecs";
import { Ant, Egg, Levels, Luck, type UpgradeName } from "./kinds.ts";

export const COLUMNS = 5;
export const PATCHES = 20;
export const PLANTS_PER_PATCH = 100;
export const SEEDS_PER_TAP = 4;
export const TOP_LEVEL = 5;
const MOST_ANTS = 500;

export const ranks = [
  { name: "Burrow", ants: 0 },
  { name: "Nest", ants: 10 },
  { name: "Mound", ants: 30 },
  { name: "City", ants: 100 },
  { name: "Empire", ants: MOST_ANTS },
] as const;

export const antCount = (world: World): number => world.select([Ant]).count();
export const eggCount = (world: World): number => world.select([Egg]).count();
export const tripMs = (world: World): number => 1800 * 0.8 ** world.resource(Levels).legs;
export const ripeningMs = (world: World): number => 70_000 / (1 + world.resource(Levels).rain);
export const foodPerSeed = (world: World): number => 1 + world.resource(Levels).jaws;
export const windfall = (world: World): number => (12 + 2 * antCount(world)) * foodPerSeed(world);

/** The queen lays more at a time as the colony grows. */
export function clutch(world: World): { eggs: number; price: number } {
  const size = antCount(world) + eggCount(world);
  const eggs = Math.min(Math.ceil(size / 4), MOST_ANTS - size);
  return { eggs, price: eggs * Math.round(6 + size / 3) };
}

export function priceOf(world: World, upgrade: UpgradeName): number {
  return { legs: 40, jaws: 90, rain: 60 }[upgrade] * 4 ** world.resource(Levels)[upgrade];
}

/** From 0 up to 1. The dice are part of the world, so the same taps always play the same game. */
export function roll(world: World): number {
  const luck = world.resource(Luck);
  luck.state = (luck.state * 48_271) % 2_147_483_647;
  return luck.state / 2_147_483_647;
}
