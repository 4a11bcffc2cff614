import { expect } from "chai";
import { Entity, type World } from "dunlin/ecs";
import { booted, type Cases, disk, Frozen, Gold, Position, persist, worldWith } from "./kit.ts";

function four() {
  const world = worldWith();
  return [
    world,
    world.spawn(Frozen()),
    world.spawn(Gold()),
    world.spawn(Position()),
    world.spawn(Gold(), Position()),
  ] as const;
}

function linkAll(world: World, ...links: [parent: Entity, child: Entity][]) {
  for (const [parent, child] of links) world.link(parent, child);
}

export const relations: Cases = {
  "are many-to-many, and keep their order"() {
    const [world, a, b, c, d] = four();
    linkAll(world, [b, d], [a, d], [a, c], [a, b], [a, d]);
    expect([world.children(a), world.parents(d)]).to.eql([
      [d, c, b],
      [b, a],
    ]);
    world.unlink(a, c);
    world.unlink(a, c);
    expect([world.children(a), world.parents(c)]).to.eql([[d, b], []]);
    expect([world.isChildOf(d, a), world.isChildOf(a, d), world.isParentOf(a, d), world.isParentOf(a, c)]).to.eql([
      true,
      false,
      true,
      false,
    ]);
  },

  "list the nearest first, and each once"() {
    const [world, a, b, c, d] = four();
    linkAll(world, [a, b], [b, d], [a, c], [c, d]);
    expect([world.descendants(a), world.ancestors(d)]).to.eql([
      [b, c, d],
      [b, c, a],
    ]);
  },

  "ask for one relative that holds all the kinds"() {
    const [world, a, b, c, d] = four();
    const answers = () => [world.hasChildrenWith(a, [Gold, Position]), world.hasParentsWith(a, [Gold, Position])];
    for (const other of [b, c]) {
      world.link(a, other);
      world.link(other, a);
    }
    expect([...answers(), world.hasChildrenWith(a, Gold)]).to.eql([false, false, true]);
    world.link(a, d);
    expect(answers()).to.eql([true, false]);
    world.link(d, a);
    expect(answers()).to.eql([true, true]);
  },

  "end with a despawn, which can take the descendants"() {
    const [world, a, b, c, d] = four();
    linkAll(world, [a, b], [b, c], [c, d]);
    world.despawn(b);
    expect([world.children(a), world.parents(c), world.children(world.spawn())]).to.eql([[], [], []]);
    expect(() => world.link(a, b)).to.throw("has been despawned");
    world.despawn(c, { descendants: true });
    expect([a, c, d].map(world.exists)).to.eql([true, false, false]);
  },

  "may form a cycle"() {
    const [world, a, b, c, d] = four();
    linkAll(world, [a, b], [b, c], [c, a], [a, a]);
    expect([world.descendants(a), world.ancestors(a)]).to.eql([
      [b, c],
      [c, b],
    ]);
    expect(world.select([Entity], { descendantsOf: [a, b] }).count()).to.equal(3);
    world.despawn(b, { descendants: true });
    expect([a, b, c, d].map(world.exists)).to.eql([false, false, false, true]);
  },

  "may form a chain 100,000 deep"() {
    const world = worldWith();
    const link = Frozen();
    const first = world.spawn(link);
    let last = first;
    for (let i = 0; i < 100_000; i++) {
      const next = world.spawn(link);
      world.link(last, next);
      last = next;
    }
    const [below, above] = [world.descendants(first), world.ancestors(last)];
    expect([below.length, below.at(-1), above.length, above.at(-1)]).to.eql([100_000, last, 100_000, first]);
    world.despawn(first, { descendants: true });
    expect(world.select([Entity]).count()).to.equal(0);
  },

  async "are saved in order, among the entities that outlast a restart"() {
    const saves = { adapter: disk() };
    const world = await booted({ saves });
    const [a, b, c] = [1, 2, 3].map((amount) => world.spawn(Gold({ amount }, persist))) as [Entity, Entity, Entity];
    linkAll(world, [b, c], [a, c], [a, world.spawn(Gold())], [a, b], [world.entity("root"), a], [c, a]);
    await world.save();
    const next = await booted({ saves });
    const [a2, b2, c2] = next.atLeast(Gold, "amount", 0) as [Entity, Entity, Entity];
    expect([next.children(a2), next.parents(c2), next.parents(a2)]).to.eql([
      [c2, b2],
      [b2, a2],
      [next.entity("root"), c2],
    ]);
  },
};
