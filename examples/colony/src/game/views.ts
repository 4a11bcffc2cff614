// All that the screens know of the world.

import { defineProjection, Entity } from "dunlin/ecs";
import { antCount, clutch, eggCount, PLANTS_PER_PATCH, priceOf } from "./balance.ts";
import { Beetle, Larder, Levels, News, Patch, Ripe, type UpgradeName, upgrades } from "./kinds.ts";
import { patchOf } from "./meadow.ts";

export const Status = defineProjection({
  name: "Status",
  fields: { food: 0, ants: 0, eggs: 0, news: "" },
  project: (world) => ({
    food: world.resource(Larder).food,
    ants: antCount(world),
    eggs: eggCount(world),
    news: world.resource(News).text,
  }),
});

export interface Offer {
  readonly name: UpgradeName;
  readonly level: number;
  readonly price: number;
  readonly affordable: boolean;
}

export const Shop = defineProjection({
  name: "Shop",
  fields: { eggs: 0, price: 0, affordable: false, offers: [] as Offer[] },
  project(world) {
    const { food } = world.resource(Larder);
    const { eggs, price } = clutch(world);
    const offers = upgrades.map((name) => {
      const cost = priceOf(world, name);
      return { name, level: world.resource(Levels)[name], price: cost, affordable: cost <= food };
    });
    return { eggs, price, affordable: eggs > 0 && price <= food, offers };
  },
});

export interface Plot {
  readonly place: number;
  /** From 0 to 4. It is coarse, so that most seeds ripen with no render. */
  readonly lushness: number;
  readonly ants: number;
  readonly visitor: "beetle" | "picnic" | null;
  readonly health: number;
}

export const Plots = defineProjection({
  name: "Plots",
  fields: { plots: [] as Plot[] },
  project(world) {
    const visitors = new Map(world.tagged(["visitor"]).map((guest) => [patchOf(world, world.entityOf(guest)), guest]));
    const plots = [...world.select([Entity, Patch])].map(([patch, { place, seeds, ants }]): Plot => {
      const guest = visitors.get(patch);
      return {
        place,
        lushness: Math.ceil((4 * seeds) / PLANTS_PER_PATCH),
        ants,
        visitor: guest === undefined ? null : Beetle.is(guest) ? "beetle" : "picnic",
        health: Beetle.is(guest) ? guest.health : 0,
      };
    });
    return { plots };
  },
});

export const Totals = defineProjection({
  name: "Totals",
  fields: { entities: 0, ants: 0, seeds: 0, gathered: 0, beetles: 0, picnics: 0 },
  project(world) {
    const { gathered, beetles, picnics } = world.resource(Larder);
    const [entities, seeds] = [world.select([Entity]).count(), world.select([Ripe]).count()];
    return { entities, ants: antCount(world), seeds, gathered, beetles, picnics };
  },
});
