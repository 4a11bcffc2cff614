import { defineComponent, defineEvent, defineResource, defineTimer, entityRef, int, oneOf } from "dunlin/ecs";

export const upgrades = ["legs", "jaws", "rain"] as const;
export type UpgradeName = (typeof upgrades)[number];

// A patch is the parent of its plants, of the ants that work there, and of any visitor. It keeps a tally of the first two.
export const Patch = defineComponent(
  "Patch",
  { place: int(), seeds: int(0), ants: int(0) },
  { index: ["place"], ordered: true },
);
export const Plant = defineComponent("Plant", { growth: 0 });
export const Ripe = defineComponent("Ripe", {});
export const Ant = defineComponent("Ant", {});
export const Egg = defineComponent("Egg", {});
export const Beetle = defineComponent("Beetle", { health: int(3) }, { tags: ["visitor", "pest"] });
export const Picnic = defineComponent("Picnic", {}, { tags: ["visitor"] });

export const Larder = defineResource(
  "Larder",
  { food: int(12), gathered: int(0), beetles: int(0), picnics: int(0) },
  { persist: true },
);
export const Levels = defineResource("Levels", { legs: int(0), jaws: int(0), rain: int(0) }, { persist: true });
export const Luck = defineResource("Luck", { state: int(2027) }, { persist: true });
export const News = defineResource("News", { text: "Tap a patch to pick its seeds." });

// From the player.
export const Tapped = defineEvent("Tapped", { place: int() });
export const Laid = defineEvent("Laid");
export const Bought = defineEvent("Bought", { upgrade: oneOf(upgrades) });

// From timers.
export const Returned = defineEvent("Returned", { ant: entityRef() });
export const Hatched = defineEvent("Hatched", { egg: entityRef() });
export const Arrived = defineEvent("Arrived");
export const Left = defineEvent("Left", { visitor: entityRef() });

export const Trip = defineTimer("Trip", (ant) => Returned({ ant }));
export const Hatching = defineTimer("Hatching", (egg) => Hatched({ egg }));
export const Visits = defineTimer("Visits", () => Arrived());
export const Stay = defineTimer("Stay", (visitor) => Left({ visitor }));

export const saved = { persist: true };
