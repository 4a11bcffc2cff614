import {
  type ComponentRecord,
  createWorld,
  date,
  defineComponent,
  defineEvent,
  defineProjection,
  defineResource,
  defineTimer,
  defineValue,
  Entity,
  entityRef,
  int,
  oneOf,
  optional,
} from "dunlin/ecs";
import { typeOf } from "./type-of.ts";

const Position = defineComponent("Position", { x: 0, y: 0 });
const Gold = defineComponent(
  "Gold",
  { amount: int(0), weight: 0, mint: "" },
  { index: ["amount"], validate: ({ amount }) => amount >= 0 },
);
const Pet = defineComponent("Pet", {
  owner: entityRef(),
  mate: entityRef(null),
  mood: oneOf(["calm", "wild"], "calm"),
  born: date(),
  tame: false,
});
const Item = defineValue("Item", "", { many: "duplicates" });
const Score = defineValue("Score", int());
const Weather = defineResource("Weather", { rain: 0 });
const Moved = defineEvent("Moved", { dx: 0, who: entityRef() });
const Rested = defineEvent("Rested");
const Nap = defineTimer("Nap", (who) => Moved({ who }));

const world = createWorld({
  components: [Position, Gold, Pet, Item, Score, Nap],
  systems: [
    (w, frame) => {
      for (const event of frame.events(Moved)) {
        typeOf([event.dx, event.who, event.insertedAt] as const).is<readonly [number, Entity, number]>();
        // @ts-expect-error: events are read-only
        event.dx = 1;
      }
      w.send(Rested());
    },
    { runIf: (w) => w.resource(Weather).rain > 0, run: (_, { delta }) => typeOf(delta).is<number>() },
  ],
});
const entity = world.spawn(Position(), Item("rope"), Score(1), Nap({ remaining: 5 }));

for (const [id, position, gold, items, pet] of world.select([Entity, Position, optional(Gold), Item, Pet], {
  without: [Score],
})) {
  typeOf(id).is<Entity>();
  typeOf(position.x).is<number>();
  typeOf(gold?.mint).is<string | undefined>();
  typeOf(items.map(({ value }) => value)).is<string[]>();
  typeOf([pet.owner, pet.mate, pet.mood, pet.born, pet.tame] as const).is<
    readonly [Entity, Entity | null, "calm" | "wild", Date, boolean]
  >();
  position.x = 2;
  world.update(position, { y: 1 });
  // @ts-expect-error: it may be null
  gold.amount;
  // @ts-expect-error: no such field
  world.update(position, { z: 1 });
}

world.select([Entity, Gold]).bulk((_, entities, gold) => {
  typeOf(entities).is<readonly Entity[]>();
  typeOf(gold).is<{ readonly weight: number[] }>();
});

typeOf(world.select([Entity]).one()).is<[Entity] | null>();
typeOf(world.get(entity, Score, null)?.value).is<number | undefined>();
typeOf(world.getMany(entity, [Position, Pet])[1].tame).is<boolean>();
typeOf(world.queryAll(Gold, { match: { amount: 1 }, value: "mint" })).is<string[]>();
typeOf(world.queryOne(Gold)?.amount).is<number | undefined>();
typeOf(world.tagged(["a"])).is<ComponentRecord[]>();
typeOf(world.tagged(["a"]).filter(Gold.is)[0]?.mint).is<string | undefined>();

const Purse = defineProjection({
  fields: { total: 0, rows: [] as { name: string }[] },
  project: (w, { who }: { who: Entity }) => ({ total: w.get(who, Gold).amount }),
  onChange: (attrs, next) => typeOf([attrs.who, next.total] as const).is<readonly [Entity, number]>(),
});
typeOf(world.project(Purse, { who: entity }).get().rows).is<readonly { readonly name: string }[]>();

// @ts-expect-error: the check itself can fail
typeOf(entity).is<number>();
// @ts-expect-error: a wrong type
Position({ x: "1" });
// @ts-expect-error: an unknown field
Position({ z: 1 });
// @ts-expect-error: a required field
Pet({ owner: entity });
// @ts-expect-error: a required value
Score();
// @ts-expect-error: not one of the choices
world.update(entity, Pet, { mood: "sad" });
// @ts-expect-error: a number is not an entity
Moved({ who: 1 });
// @ts-expect-error: a kind is not an instance
world.spawn(Position);
// @ts-expect-error: an instance is not a kind
world.select([Entity], { with: [Position()] });
// @ts-expect-error: a scope is a list
world.select([Entity], { childrenOf: entity });
// @ts-expect-error: a string has no ranges
world.atLeast(Gold, "mint", 1);
// @ts-expect-error: nor has an entity
world.atLeast(Pet, "owner", 1);
// @ts-expect-error: no such field to match
world.search(Gold, { x: 1 });
// @ts-expect-error: no such field to index
defineComponent("Bad", { a: 0 }, { index: ["b"] });
// @ts-expect-error: a component is not an event
world.send(Position());
// @ts-expect-error: the projection's attributes
world.project(Purse, {});
