import { expect } from "chai";
import { defineProjection } from "dunlin/ecs";
import { booted, type Cases, Gold, worldWith } from "./kit.ts";

function purse(runIf?: (attrs: { id: string }, current: { amount: number }) => boolean) {
  const changes: string[] = [];
  const Purse = defineProjection({
    fields: { amount: 0 },
    project: (world, { id }: { id: string }) => ({ amount: world.get(world.entity(id), Gold, null)?.amount }),
    onChange: ({ id }, next, previous) => changes.push(`${id} ${previous.amount}>${next.amount}`),
    runIf,
  });
  return { Purse, changes };
}

export const projections: Cases = {
  async "fire once at the start, even if nothing differs, and then only on a change"() {
    const { Purse, changes } = purse();
    const world = await booted();
    world.add(world.entity("b"), Gold({ amount: 5 }));
    const a = world.project(Purse, { id: "a" });
    world.project(Purse, { id: "b" });
    world.step(1);
    expect(changes).to.eql(["a 0>0", "b 0>5"]);
    world.add(world.entity("a"), Gold({ amount: 2 }));
    expect(a.get()).to.eql({ amount: 0 });
    world.step(1);
    world.step(1);
    expect([changes.slice(2), a.get()]).to.eql([["a 0>2"], { amount: 2 }]);
  },

  async "are computed after all systems, unless runIf says no, until they are stopped"() {
    const { Purse } = purse(({ id }, { amount }) => id === "a" && amount < 4);
    const earn = () => world.get(world.entity("a"), Gold).amount++;
    const world = await booted({ systems: [earn, earn], setup: (w) => w.add(w.entity("a"), Gold()) });
    const [capped, stopped] = [world.project(Purse, { id: "a" }), world.project(Purse, { id: "a" })];
    world.step(1);
    stopped.stop();
    world.step(1);
    world.step(1);
    expect([capped.get().amount, stopped.get().amount]).to.eql([4, 2]);
  },

  async "compare lists, records and dates by value, and keep what is equal"() {
    let changes = 0;
    const Hoard = defineProjection({
      fields: { all: [] as { amount: number }[], since: new Date(0), names: [] as string[] },
      project: (world) => ({ all: world.queryAll(Gold), since: new Date(5), names: ["a"] }),
      onChange: () => changes++,
    });
    const world = await booted();
    const gold = world.get(world.spawn(Gold()), Gold);
    const hoard = world.project(Hoard, {});
    const first = hoard.get();
    world.step(1);
    expect(hoard.get()).to.equal(first);
    gold.amount = 3;
    world.step(1);
    expect([changes, first.all, hoard.get().all]).to.eql([2, [{ amount: 0 }], [{ amount: 3 }]]);
    expect(hoard.get().names).to.equal(first.names);
  },

  async "hold their defaults until the world has booted"() {
    const { Purse, changes } = purse();
    const world = worldWith({ setup: (w) => w.add(w.entity("a"), Gold({ amount: 8 })) });
    const early = world.project(Purse, { id: "a" });
    expect([early.get(), changes]).to.eql([{ amount: 0 }, []]);
    await world.boot();
    expect([early.get(), changes]).to.eql([{ amount: 8 }, ["a 0>8"]]);
  },

  async "keep their value when they fail, and are reported by name"() {
    const errors: string[] = [];
    let n: unknown = 1;
    const world = await booted({ onError: ({ message }) => errors.push(message) });
    const view = world.project(
      defineProjection({ name: "View", fields: { n: 0 }, project: () => ({ n: n as number }) }),
      {},
    );
    n = true;
    world.step(1);
    expect(view.get()).to.eql({ n: 1 });
    expect(errors).to.eql(['The projection "View" failed: TypeError: View.n must be a number, but it is true.']);
  },
};
