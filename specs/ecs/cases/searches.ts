import { expect } from "chai";
import { defineComponent, type Entity, MultipleResultsError } from "dunlin/ecs";
import { type Cases, Gold, plain, worldWith } from "./kit.ts";

function casesFor(index: ("level" | "name" | "met")[]): Cases {
  const Hero = defineComponent("Hero", { level: 0, name: "", met: new Date(0) }, { index });
  const how = index.length > 0 ? "with an index" : "with no index";
  const party = () => {
    const world = worldWith({ components: [Hero] });
    const heroes = [3, 1, 2, 3].map((level, i) => world.spawn(Hero({ level, name: "abca"[i], met: new Date(i) })));
    return { world, places: (found: Entity[]) => found.map((entity) => heroes.indexOf(entity)) };
  };
  return {
    [`find equal values and ranges, bounds included, ${how}`]() {
      const { world, places } = party();
      expect(places(world.search(Hero, { level: 3 }))).to.eql([0, 3]);
      expect(places(world.search(Hero, { name: "a", met: new Date(3) }))).to.eql([3]);
      expect(places(world.between(Hero, "level", 2, 3))).to.eql([0, 2, 3]);
      expect(places(world.between(Hero, "level", 3, 2))).to.eql([]);
      expect(places(world.atLeast(Hero, "level", 3))).to.eql([0, 3]);
      expect(places(world.atMost(Hero, "level", 2))).to.eql([1, 2]);
      expect(() => world.atLeast(Hero, "name" as never, 1)).to.throw("Hero.name is not an int or a float");
      expect(() => world.atLeast(Hero, "level", Number.NaN)).to.throw("NaN is not a bound");
      expect(() => world.search(Hero, { level: "3" as never })).to.throw("Hero.level must be a number");
    },

    [`give records, or one field of each, ${how}`]() {
      const { world } = party();
      expect(plain(world.queryAll(Hero, { match: { level: 1 } }))).to.eql([{ level: 1, name: "b", met: new Date(1) }]);
      expect(world.queryAll(Hero, { value: "level" })).to.eql([3, 1, 2, 3]);
      expect(world.queryOne(Hero, { match: { name: "c" }, value: "met" })).to.eql(new Date(2));
      expect(world.queryOne(Hero, { match: { name: "z" } })).to.equal(null);
      expect(() => world.queryOne(Hero, { match: { name: "a" } })).to.throw(MultipleResultsError);
    },
  };
}

export const searches: Cases = {
  ...casesFor([]),
  ...casesFor(["level", "name", "met"]),

  "keep ranges right while thousands of values come and go"() {
    const world = worldWith();
    const all = Array.from({ length: 2000 }, (_, i) => world.spawn(Gold({ amount: (i * 7919) % 2003 })));
    for (const entity of world.between(Gold, "amount", 300, 900)) world.get(entity, Gold).amount += 1500;
    for (const [least, most] of [
      [0, 299],
      [250, 950],
      [400, 800],
      [1700, 2100],
      [2400, 9000],
    ] as const) {
      const within = (amount: number) => amount >= least && amount <= most;
      expect(world.between(Gold, "amount", least, most)).to.eql(all.filter((e) => within(world.get(e, Gold).amount)));
    }
  },
};
