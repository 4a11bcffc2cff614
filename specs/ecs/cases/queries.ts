import { expect } from "chai";
import { defineComponent, Entity, type Filters, MultipleResultsError, optional } from "dunlin/ecs";
import { type Cases, Frozen, Gold, Item, Position, plain, worldWith } from "./kit.ts";

/** a is the parent of b and c, and c of d. */
function family() {
  const world = worldWith();
  const a = world.spawn(Position({ x: 1 }));
  const b = world.spawn(Position({ x: 2 }), Gold({ amount: 5 }, { tags: ["stolen"] }));
  const c = world.spawn(Position({ x: 3 }, { tags: ["stolen"] }), Frozen());
  const d = world.spawn(Gold({ amount: 7 }), Frozen());
  world.link(a, b);
  world.link(a, c);
  world.link(c, d);
  const names = (filters: Filters) =>
    [...world.select([Entity], filters)]
      .map(([entity]) => "abcd"[[a, b, c, d].indexOf(entity)])
      .sort()
      .join("");
  return { world, a, b, c, d, names };
}

export const queries: Cases = {
  "give rows in column order, with null for an absent optional"() {
    const { world, a, b } = family();
    const rows = [...world.select([optional(Gold), Entity, Position], { for: [a, b] })];
    expect(rows.map(([gold, entity, { x }]) => [gold && { ...gold }, entity, x])).to.eql([
      [null, a, 1],
      [{ amount: 5 }, b, 2],
    ]);
  },

  "are lazy, and can be used again"() {
    const world = worldWith();
    const query = world.select([Gold]);
    expect([query.count(), query.one()]).to.eql([0, null]);
    world.spawn(Gold({ amount: 1 }));
    expect([query.one()?.[0].amount, [...query].length, [...query].length]).to.eql([1, 1, 1]);
    world.spawn(Gold());
    expect(() => query.one()).to.throw(MultipleResultsError);
  },

  "list an entity once, however many components or branches match"() {
    const world = worldWith();
    const entity = world.spawn(Item("a"), Item("b"), Gold());
    const rows = [...world.select([Item], { with: [Gold], orWith: [{ with: [Item] }], for: [entity, entity] })];
    expect(rows.map(([items]) => plain(items))).to.eql([[{ value: "a" }, { value: "b" }]]);
  },

  "filter by with, without and orWith"() {
    const { names } = family();
    expect(names({ with: [Position, Gold] })).to.equal("b");
    expect(names({ without: [Gold, Frozen] })).to.equal("a");
    expect(names({ with: [Position, Gold], orWith: [{ with: [Frozen], without: [Position] }] })).to.equal("bd");
    expect(names({ orWith: [{ with: [Gold] }, { with: [Frozen] }] })).to.equal("bcd");
    expect(() => names({ whith: [] } as never)).to.throw('Did you mean "with"?');
  },

  "take at most one scope, which is a list"() {
    const { world, a, b, c, d, names } = family();
    expect([names({ for: [a, d] }), names({ for: [] }), names({ notFor: [a, d] })]).to.eql(["ad", "", "bc"]);
    expect([names({ childrenOf: [a] }), names({ descendantsOf: [a] })]).to.eql(["bc", "bcd"]);
    expect([names({ parentsOf: [b, c, d] }), names({ ancestorsOf: [d], without: [Frozen] })]).to.eql(["ac", "a"]);
    expect(names({ descendantsOf: [c, a] })).to.equal("bcd");
    expect(() => world.select([Entity], { for: [], childrenOf: [a] })).to.throw("not for and childrenOf");
    expect(() => world.select([Entity], { for: a as never })).to.throw("for takes a list");
  },

  "list an ordered kind in entity order"() {
    const Turn = defineComponent("Turn", {}, { ordered: true });
    const world = worldWith({ components: [Turn] });
    const [gone, ...entities] = [world.spawn(), world.spawn(Gold()), world.spawn(), world.spawn(Frozen())];
    world.despawn(gone as Entity);
    entities.push(world.spawn());
    for (const entity of entities.toReversed()) world.add(entity, Turn());
    for (const filters of [{}, { for: entities.toReversed() }]) {
      expect([...world.select([Entity, Turn], filters)].map(([entity]) => entity)).to.eql(entities);
    }
  },

  "find components by the tags of their definition and their instance, in any scope"() {
    const { world, a, b, c, d } = family();
    const owners = (...args: Parameters<typeof world.tagged>) => world.tagged(...args).map(world.entityOf);
    expect([owners(["resource"]), owners(["stolen"]), owners(["stolen", "resource"])]).to.eql([[b, d], [b, c], [b]]);
    expect(owners(["resource"], { childrenOf: [a] })).to.eql([b]);
    expect(owners(["resource"], { descendantsOf: [c] })).to.eql([d]);
    expect([owners(["stolen"], { parentsOf: [d] }), owners(["stolen"], { ancestorsOf: [d] })]).to.eql([[c], [c]]);
    expect([owners(["stolen"], { notFor: [b] }), owners(["stolen"], { for: [] })]).to.eql([[c], []]);
    expect(world.tagsOf(world.get(b, Gold))).to.eql(["resource", "stolen"]);
    expect(world.taggedOne(b, ["stolen"])).to.equal(world.get(b, Gold));
    expect(world.taggedOne(a, ["stolen"])).to.equal(null);
    world.add(b, Item("ring", { tags: ["stolen"] }));
    expect(() => world.taggedOne(b, ["stolen"])).to.throw(MultipleResultsError);
  },

  "hand over only unindexed numeric columns in bulk, and check nothing"() {
    const Unit = defineComponent(
      "Unit",
      { hp: 1, rank: 0, name: "" },
      { index: ["rank"], validate: ({ hp }) => hp > 0 },
    );
    const world = worldWith({ components: [Unit] });
    const [unit, frozen] = [world.spawn(Unit()), world.spawn(Unit(), Frozen())];
    world.select([Entity, Unit], { without: [Frozen] }).bulk((slots, entities, columns) => {
      expect([slots.map((slot) => entities[slot]), Object.keys(columns)]).to.eql([[unit], ["hp"]]);
      for (const slot of slots) columns.hp[slot] = -1;
    });
    expect([world.get(unit, Unit).hp, world.get(frozen, Unit).hp]).to.eql([-1, 1]);
    expect(() => world.select([optional(Unit)]).bulk(() => {})).to.throw("optional or a many column");
    expect(() => world.select([Item]).bulk(() => {})).to.throw("optional or a many column");
  },

  "skip and repeat nothing when the world changes under a loop"() {
    const world = worldWith();
    const all = Array.from({ length: 8 }, (_, x) => world.spawn(Position({ x })));
    const seen = [];
    for (const [entity, { x }] of world.select([Entity, Position])) {
      seen.push(x);
      if (x === 0) world.despawn(all[5] as Entity);
      if (x === 1) world.remove(all[6] as Entity, Position);
      if (x === 2) world.add(all[7] as Entity, Frozen());
      world.spawn(Position({ x: 100 }));
      if (x % 2) world.despawn(entity);
      else world.add(entity, Gold());
    }
    expect(seen).to.eql([0, 1, 2, 3, 4, 7]);
  },

  "keep a bulk loop's columns and slots good while it spawns and despawns"() {
    const world = worldWith();
    const [kept, doomed] = [world.spawn(Position()), world.spawn(Position())];
    world.select([Position]).bulk((slots, { x }) => {
      world.despawn(doomed);
      for (let i = 0; i < 100; i++) world.spawn(Position());
      for (const slot of slots) x[slot] = 9;
    });
    expect(world.search(Position, { x: 9 })).to.eql([kept]);
  },
};
