import { expect } from "chai";
import { defineComponent, MultipleResultsError, NoResultsError } from "dunlin/ecs";
import { type Cases, Frozen, Gold, Item, Position, plain, Skill, worldWith } from "./kit.ts";

export const components: Cases = {
  "are added, updated and removed, and removing what is absent does nothing"() {
    const world = worldWith();
    const entity = world.spawn(Position({ x: 1 }));
    world.add(entity, Gold({ amount: 2 }), Frozen());
    world.update(entity, Position, { y: 3 });
    world.remove(entity, Frozen);
    world.remove(entity, Frozen);
    world.removeOne(entity, Item("none"));
    expect(plain(world.componentsOf(entity))).to.eql([{ x: 1, y: 3 }, { amount: 2 }]);
    expect([Gold, Frozen].map((kind) => world.has(entity, kind))).to.eql([true, false]);
    expect([world.has(entity, [Position, Gold]), world.has(entity, [Position, Frozen])]).to.eql([true, false]);
    expect(() => world.update(entity, Frozen, {})).to.throw(NoResultsError);
  },

  "are got one at a time, as a tuple, or all together"() {
    const world = worldWith();
    const entity = world.spawn(Position({ x: 1 }), Item("a"), Item("b"));
    expect(() => world.get(entity, Gold)).to.throw(NoResultsError, "has no Gold");
    expect([world.get(entity, Gold, null), world.get(entity, Gold, undefined)]).to.eql([null, undefined]);
    expect(() => world.get(entity, Item, null)).to.throw(MultipleResultsError, "has 2 of Item");
    expect(plain(world.getAll(entity, Item))).to.eql([{ value: "a" }, { value: "b" }]);
    expect(world.getAll(entity, Gold)).to.eql([]);
    expect(() => world.getMany(entity, [Position, Gold])).to.throw(NoResultsError);
    world.add(entity, Gold());
    const [gold, position] = world.getMany(entity, [Gold, Position]);
    expect([gold.amount, position.x, world.entityOf(gold)]).to.eql([0, 1, entity]);
    expect([Gold.is(gold), Gold.is(position), Gold.is({ amount: 0 })]).to.eql([true, false, false]);
  },

  "of a single kind cannot be added twice, but can be set"() {
    const world = worldWith();
    const entity = world.spawn(Position({ x: 1, y: 1 }));
    expect(() => world.add(entity, Gold(), Position())).to.throw("holds one Position");
    expect(() => world.spawn(Gold(), Gold())).to.throw("holds one Gold");
    expect(world.queryAll(Gold)).to.eql([]);
    world.set(entity, Position({ x: 2 }));
    world.set(entity, Gold({ amount: 4 }));
    expect(plain(world.componentsOf(entity))).to.eql([{ x: 2, y: 0 }, { amount: 4 }]);
  },

  "of a many kind are distinct or may be duplicates, and go one at a time"() {
    const world = worldWith();
    const entity = world.spawn(Item("a"), Item("b"), Item("a"), Skill("x"), Skill("x"), Skill("y"));
    const values = (kind: typeof Item | typeof Skill) => world.getAll(entity, kind).map(({ value }) => value);
    expect([values(Item), values(Skill)]).to.eql([
      ["a", "b", "a"],
      ["x", "y"],
    ]);
    const [x] = world.getAll(entity, Skill);
    expect(() => Object.assign(x ?? {}, { value: "y" })).to.throw("Skill is distinct");
    world.removeOne(entity, Item("a"));
    for (let i = 0; i < 2; i++) world.removeOne(x as never);
    expect([values(Item), values(Skill)]).to.eql([["b", "a"], ["y"]]);
    world.set(entity, Item("c"));
    world.removeOne(entity, Skill("y"));
    expect([values(Item), world.has(entity, Skill)]).to.eql([["c"], false]);
  },

  "make an entity exist, and one with an id needs no spawn"() {
    const world = worldWith();
    const player = world.entity("player");
    expect([world.entity("player") === player, world.entity(1) === world.entity("1")]).to.eql([true, false]);
    const seen = [world.exists(player), world.exists(world.spawn())];
    world.add(player, Gold());
    seen.push(world.exists(player));
    world.remove(player, Gold);
    expect([...seen, world.exists(player)]).to.eql([false, false, true, false]);
    expect(world.entity("player")).to.equal(player);
  },

  "never answer to a despawned entity's handle"() {
    const world = worldWith();
    const old = new Set([world.entity("player")]);
    world.despawn(world.entity("player"));
    // Enough for a handle to pass 2^32.
    for (let i = 0; i < 1500; i++) {
      const entity = i % 2 ? world.spawn() : world.entity("player");
      old.add(entity);
      world.despawn(entity);
    }
    const latest = world.spawn(Gold());
    for (const entity of old) world.despawn(entity);
    expect([old.size, world.exists(latest), [...old].some(world.exists)]).to.eql([1501, true, false]);
    expect(() => world.add([...old][0] as never, Gold())).to.throw("has been despawned");
  },

  "keep their last values once removed, and no longer touch the world"() {
    const world = worldWith();
    const first = world.spawn(Position({ x: 1 }));
    const stale = world.get(first, Position);
    world.despawn(first);
    const second = world.spawn(Position({ x: 2 }));
    expect([stale.x, world.entityOf(stale)]).to.eql([1, first]);
    stale.x = 9;
    expect(world.get(second, Position).x).to.equal(2);
    expect(() => world.update(stale, { x: 9 })).to.throw(NoResultsError);
  },

  "say what is wrong when they are mixed up"() {
    const world = worldWith();
    const entity = world.spawn(Gold());
    expect(() => world.spawn(defineComponent("Stray", {})())).to.throw("does not know Stray");
    expect(() => world.spawn(Gold as never)).to.throw("Expected a component's instance");
    expect(() => world.get(entity, Gold() as never)).to.throw("got an instance of Gold");
    expect(() => world.has("player" as never, Gold)).to.throw("Expected an entity");
    expect(() => worldWith().entityOf(world.get(entity, Gold))).to.throw("a component of this world");
    expect(() => worldWith({ components: [defineComponent("Gold", {})] })).to.throw('Two components are named "Gold"');
  },
};
