import type { Entity, Frame, World } from "dunlin/ecs";
import { antCount, clutch, priceOf, ranks, roll, TOP_LEVEL, tripMs } from "./balance.ts";
import {
  Ant,
  Bought,
  Egg,
  Hatched,
  Hatching,
  Laid,
  Larder,
  Levels,
  News,
  Patch,
  Returned,
  saved,
  Trip,
} from "./kinds.ts";
import { anyPatch, harvest, patchOf } from "./meadow.ts";

function wander(world: World, ant: Entity): void {
  for (const old of world.parents(ant)) {
    world.unlink(old, ant);
    world.get(old, Patch).ants--;
  }
  const patch = anyPatch(world);
  world.link(patch, ant);
  world.get(patch, Patch).ants++;
}

export function putToWork(world: World, ant: Entity): void {
  world.add(ant, Ant({}, saved), Trip({ remaining: tripMs(world) * roll(world) }, saved));
  wander(world, ant);
}

/** An ant that comes back with nothing tries another patch. */
export function forage(world: World, frame: Frame): void {
  const returned = frame.events(Returned);
  if (returned.length === 0) return;
  const infested = world.tagged(["pest"]).map((pest) => patchOf(world, world.entityOf(pest)));
  const trip = Trip({ remaining: tripMs(world) }, saved);
  for (const { ant } of returned) {
    world.add(ant, trip);
    const patch = patchOf(world, ant);
    if (infested.includes(patch) || harvest(world, patch, 1) === 0) wander(world, ant);
  }
}

export function hatch(world: World, frame: Frame): void {
  for (const { egg } of frame.events(Hatched)) {
    world.remove(egg, Egg);
    putToWork(world, egg);
    const rank = ranks.find(({ ants }) => ants === antCount(world));
    if (rank) world.resource(News).text = `${rank.ants} ants! Your colony is now the ${rank.name}.`;
  }
}

function pay(world: World, price: number): boolean {
  const larder = world.resource(Larder);
  if (larder.food < price) return false;
  larder.food -= price;
  return true;
}

export function spend(world: World, frame: Frame): void {
  for (const _ of frame.events(Laid)) {
    const { eggs, price } = clutch(world);
    if (!pay(world, price)) continue;
    for (let i = 0; i < eggs; i++)
      world.spawn(Egg({}, saved), Hatching({ remaining: 1000 + 1000 * roll(world) }, saved));
  }
  for (const { upgrade } of frame.events(Bought)) {
    const levels = world.resource(Levels);
    if (levels[upgrade] < TOP_LEVEL && pay(world, priceOf(world, upgrade))) levels[upgrade]++;
  }
}
