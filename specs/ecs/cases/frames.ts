import { expect } from "chai";
import {
  createWorld,
  defineComponent,
  defineEvent,
  defineTimer,
  Entity,
  entityRef,
  type Frame,
  optional,
  type World,
} from "dunlin/ecs";
import { failureOf } from "../../testing/rejection.ts";
import { booted, type Cases, disk, Position, persist, worldWith } from "./kit.ts";

const Moved = defineEvent("Moved", { dx: 0 });
const Rang = defineEvent("Rang", { bell: entityRef() });
const Bell = defineTimer("Bell", (bell) => Rang({ bell }));

async function belfry(saves = { adapter: disk() }) {
  let rung: Entity[] = [];
  const listen = (_: World, frame: Frame) => (rung = frame.events(Rang).map(({ bell }) => bell));
  const world = await booted({ components: [Bell], systems: [listen], saves });
  const after = (ms: number) => {
    world.step(ms);
    return rung;
  };
  return { world, after };
}

export const frames: Cases = {
  async "move a position by an event, with no option given that is not needed"() {
    const Gold = defineComponent("Gold", { amount: 0 }, { tags: ["resource"], index: ["amount"] });
    const world = createWorld({
      components: [Position, Gold],
      setup: (w) => void w.spawn(Position({ x: 1 }), Gold({}, { persist: true })),
      systems: [
        (w, frame) => {
          for (const { dx } of frame.events(Moved)) for (const [p] of w.select([Position])) p.x += dx;
        },
      ],
    });
    await world.boot();
    world.send(Moved({ dx: 2 }));
    world.step(50);
    const rows = [...world.select([Entity, Position, optional(Gold)])];
    expect(rows.map(([, { x }, gold]) => [x, gold?.amount])).to.eql([[3, 0]]);
  },

  async "show every system what was sent in the frame before, in order, and once"() {
    const seen: string[] = [];
    const watcher = (name: string) => (_: World, frame: Frame) =>
      seen.push(`${name}${frame.delta}:${frame.events(Moved).map(({ dx }) => dx)}`);
    const echo = (w: World, frame: Frame) => frame.delta === 1 && w.send(Moved({ dx: 9 }));
    const world = await booted({ systems: [watcher("a"), echo, watcher("b")] });
    world.send(Moved({ dx: 2 }));
    world.send(Moved({ dx: 1 }));
    for (const delta of [1, 2, 3]) world.step(delta);
    expect(seen).to.eql(["a1:2,1", "b1:2,1", "a2:9", "b2:9", "a3:", "b3:"]);
    expect(() => world.send(Moved as never)).to.throw("Expected an event");
  },

  async "stamp an event with the time of its sending"() {
    let events: readonly { insertedAt: number }[] = [];
    const world = await booted({ systems: [(_, frame) => (events = frame.events(Moved))] });
    const before = Date.now();
    world.send(Moved());
    world.step(1);
    expect(events[0]).to.have.keys("dx", "insertedAt");
    expect(events[0]?.insertedAt).to.be.within(before, Date.now());
    expect([events, events[0]].map(Object.isFrozen)).to.eql([true, true]);
  },

  async "pass over a system whose runIf says no"() {
    const ran: number[] = [];
    const world = await booted({
      systems: [{ runIf: (_, { delta }) => delta > 1, run: (_, { delta }) => ran.push(delta) }],
    });
    for (const delta of [1, 2, 1, 3]) world.step(delta);
    expect(ran).to.eql([2, 3]);
  },

  async "report a system that throws by its name, and go on"() {
    const errors: string[] = [];
    const fail = () => {
      throw new Error("boom");
    };
    let last = 0;
    const world = await booted({
      systems: [
        { name: "physics", run: fail },
        fail,
        () => fail(),
        { name: "late", run: async () => fail() },
        () => last++,
      ],
      onError: ({ message }) => errors.push(message),
    });
    world.step(1);
    await Promise.resolve();
    expect(errors).to.eql(["physics", "fail", "systems[2]", "late"].map((name) => `The system "${name}" failed: boom`));
    world.step(1);
    expect(last).to.equal(2);
  },

  async "give each system's duration"() {
    const host = globalThis as { performance?: unknown };
    const real = Object.getOwnPropertyDescriptor(host, "performance");
    let time = 0;
    const world = await booted({
      systems: [
        { name: "a", run: () => (time += 3) },
        { name: "b", run: () => (time += 4) },
      ],
    });
    Object.defineProperty(host, "performance", { value: { now: () => time }, configurable: true });
    try {
      world.step(1);
    } finally {
      if (real) Object.defineProperty(host, "performance", real);
      else delete host.performance;
    }
    expect(world.durations()).to.eql([
      { name: "a", ms: 3 },
      { name: "b", ms: 4 },
    ]);
  },

  async "count timers down, which send once or repeatedly, the earliest first"() {
    const { world, after } = await belfry();
    const once = world.spawn(Bell({ remaining: 100 }));
    const often = world.spawn(Bell({ remaining: 90, every: 30 }));
    expect([after(89), after(11), after(19), after(31)]).to.eql([[], [often, once], [], [often, often]]);
    expect(world.has(once, Bell)).to.equal(false);
    world.remove(often, Bell);
    expect(after(1000)).to.eql([]);
    expect(() => Bell({ remaining: 1, every: 0.001 })).to.throw("at least 1 ms");
  },

  async "go on with a saved timer where it was"() {
    const saves = { adapter: disk() };
    const first = await belfry(saves);
    first.world.add(first.world.entity("bell"), Bell({ remaining: 100 }, persist));
    first.after(60);
    await first.world.stop();
    const { world, after } = await belfry(saves);
    expect([after(39), after(1)]).to.eql([[], [world.entity("bell")]]);
  },

  async "wait for the boot, which runs setup on the first start only and startup on each"() {
    const log: string[] = [];
    const saves = { adapter: disk() };
    for (let start = 0; start < 2; start++) {
      const world = worldWith({
        saves,
        setup: () => Promise.resolve().then(() => log.push("setup")),
        startup: () => log.push("startup"),
        systems: [() => log.push("system")],
      });
      expect(() => world.step(1)).to.throw("Await world.boot() first");
      expect(() => world.run()).to.throw("Await world.boot() first");
      await Promise.all([world.boot(), world.boot()]);
      world.step(1);
      expect(() => world.step(Number.NaN)).to.throw("step takes milliseconds");
    }
    expect(log).to.eql(["setup", "startup", "system", "startup", "system"]);
  },

  async "treat a start whose setup failed as not having happened"() {
    const adapter = disk();
    const world = worldWith({ saves: { adapter }, setup: () => Promise.reject(new Error("half done")) });
    expect(await failureOf(world.boot())).to.equal("half done");
    await world.stop();
    expect(adapter.writes).to.equal(0);
  },
};
