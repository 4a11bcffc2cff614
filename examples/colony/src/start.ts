import { type Owner, store } from "dunlin";
import { world } from "./game/world.ts";

export const launch = store({ ready: false, problem: "" }, { transient: true });

export async function start(self: Owner): Promise<void> {
  try {
    await world.boot();
    world.run(self);
    launch.ready = true;
  } catch (error) {
    launch.problem = error instanceof Error ? error.message : String(error);
  }
}
