// The colony example as it starts, with the projections of its first screen and no rendering.

import { Plots, Shop, Status } from "../../examples/colony/src/game/views.ts";
import { world } from "../../examples/colony/src/game/world.ts";

world.project(Status, {});
world.project(Shop, {});
world.project(Plots, {});
void world.boot();

export const work: Record<string, () => unknown> = {
  // A short delta keeps the plants from all ripening, which would leave a frame less to do.
  "A frame": () => world.step(0.1),
  "A save": () => world.save(),
};
