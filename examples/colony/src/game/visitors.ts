import type { Frame, World } from "dunlin/ecs";
import { PLANTS_PER_PATCH, roll, SEEDS_PER_TAP, windfall } from "./balance.ts";
import { Arrived, Beetle, Larder, Left, News, Patch, Picnic, Stay, saved, Tapped } from "./kinds.ts";
import { anyPatch, earn, harvest, patchOf, strip } from "./meadow.ts";

export function visit(world: World, frame: Frame): void {
  const news = world.resource(News);
  for (const { visitor } of frame.events(Left)) {
    if (world.has(visitor, Beetle)) {
      news.text = `The beetle ate ${strip(world, patchOf(world, visitor), PLANTS_PER_PATCH)} seeds and left.`;
    } else news.text = "The picnic was packed away.";
    world.despawn(visitor);
  }
  for (const _ of frame.events(Arrived)) {
    const patch = anyPatch(world);
    if (world.tagged(["visitor"], { childrenOf: [patch] }).length > 0) continue;
    const isBeetle = roll(world) < 0.5;
    const stay = Stay({ remaining: isBeetle ? 6000 : 3000 }, saved);
    world.link(patch, world.spawn(isBeetle ? Beetle({}, saved) : Picnic({}, saved), stay));
    news.text = isBeetle ? "A beetle! Tap it until it runs." : "A picnic! Grab it, quick.";
  }
}

export function touch(world: World, frame: Frame): void {
  const news = world.resource(News);
  for (const { place } of frame.events(Tapped)) {
    for (const patch of world.search(Patch, { place })) {
      const [visitor] = world.tagged(["visitor"], { childrenOf: [patch] });
      if (visitor === undefined) {
        const food = harvest(world, patch, SEEDS_PER_TAP);
        news.text = food > 0 ? `You picked ${food} food.` : "Nothing is ripe there yet.";
        continue;
      }
      const isBeetle = Beetle.is(visitor);
      if (isBeetle && --visitor.health > 0) continue;
      world.despawn(world.entityOf(visitor));
      world.resource(Larder)[isBeetle ? "beetles" : "picnics"]++;
      news.text = `${isBeetle ? "The beetle dropped" : "The picnic held"} ${earn(world, windfall(world))} food!`;
    }
  }
}
