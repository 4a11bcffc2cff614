import { createWorld } from "dunlin/ecs";
import { forage, hatch, putToWork, spend } from "./ants.ts";
import {
  Ant,
  Beetle,
  Egg,
  Hatching,
  Larder,
  Levels,
  Luck,
  Patch,
  Picnic,
  Plant,
  Ripe,
  Stay,
  saved,
  Trip,
  Visits,
} from "./kinds.ts";
import { grow, sow } from "./meadow.ts";
import { touch, visit } from "./visitors.ts";

export const world = createWorld({
  components: [Patch, Plant, Ripe, Ant, Egg, Beetle, Picnic, Trip, Hatching, Visits, Stay],
  resources: [Larder, Levels, Luck],
  setup(w) {
    sow(w);
    for (let i = 0; i < 3; i++) putToWork(w, w.spawn());
    w.spawn(Visits({ remaining: 3000, every: 4500 }, saved));
  },
  systems: Object.entries({ grow, visit, touch, forage, hatch, spend }).map(([name, run]) => ({ name, run })),
});
