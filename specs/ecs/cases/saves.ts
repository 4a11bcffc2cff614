import { expect } from "chai";
import { date, defineComponent, defineResource, type Entity, entityRef, oneOf, type Save } from "dunlin/ecs";
import { failureOf } from "../../testing/rejection.ts";
import fixture from "../fixtures/save-format-1.json" with { type: "json" };
import { booted, type Cases, disk, Gold, Item, Position, persist, plain, worldWith } from "./kit.ts";

const Pet = defineComponent("Pet", {
  owner: entityRef(),
  rival: entityRef(),
  mate: entityRef(null),
  born: date(),
  range: 0,
  tame: false,
  tricks: [] as { name: string }[],
});
const Season = defineResource("Season", { name: oneOf(["summer", "winter"], "summer") }, { persist: true });
const known = { components: [Pet], resources: [Season] };
const good = JSON.stringify(fixture);

const unreadable: Record<string, string> = {
  "": "SyntaxError",
  [good.slice(0, -9)]: "SyntaxError",
  null: "not a world's save",
  [good.replace('"format":1', '"format":2')]: "it has format 2",
  [good.replace('"version":1', '"version":2')]: "newer than this app's 1",
  [good.replace('"version":1', '"version":0')]: "there is no migrate",
  [good.replace('"links"', '"lynx"')]: "a part of it is missing",
  [good.replace('"Pet"', '"Pest"')]: '"Pest", which is not a component',
  [good.replace('"Season"', '"Reason"')]: '"Reason", which is not a saved resource',
  [good.replace('"tame":true', '"tame":1')]: "Pet.tame must be a boolean",
  [good.replace('"tame"', '"lame"')]: 'Pet has no field "lame"',
  [good.replace('"key":1', '"key":0')]: "no key of its own",
  [good.replace('"key":1', '"key":1,"id":"player"')]: "id is not a string or number of its own",
  [good.replace("[[0,1]]", "[[0,7]]")]: "a link leads to no entity",
  [good.replace('"Item","fields":{"value":"rope"}', '"Gold","fields":{}')]: "several of Gold",
};

export const saves: Cases = {
  async "are written in format 1, as the fixture is"() {
    const adapter = disk();
    const world = await booted({ ...known, saves: { adapter } });
    const owner = world.entity("player");
    world.add(owner, Gold({ amount: 12 }, { persist: true, tags: ["stolen"] }), Position());
    world.add(owner, Item("rope", persist), Item("crumbs"), Item("lamp 🪔", persist));
    const pet = { owner, rival: world.spawn(Position()), born: new Date(86_400_000), range: Infinity, tame: true };
    world.link(owner, world.spawn(Pet({ ...pet, tricks: [{ name: "sit" }] }, persist)));
    world.resource(Season).name = "winter";
    await world.save();
    expect(adapter.text).to.equal(good);
  },

  async "in format 1 are read, with ids, references, tags, links and indexes"() {
    const world = worldWith({ ...known, saves: { adapter: disk(good) } });
    const owner = world.entity("player");
    await world.boot();
    expect(plain(world.componentsOf(owner))).to.eql([{ amount: 12 }, { value: "rope" }, { value: "lamp 🪔" }]);
    const { rival, ...pet } = world.get(world.children(owner)[0] as Entity, Pet);
    expect(pet).to.eql({
      owner,
      mate: null,
      born: new Date(86_400_000),
      range: Infinity,
      tame: true,
      tricks: [{ name: "sit" }],
    });
    world.spawn(Position());
    expect([world.exists(rival), world.resource(Season).name]).to.eql([false, "winter"]);
    expect([world.search(Gold, { amount: 12 }), world.tagged(["stolen"]).map(world.entityOf)]).to.eql([
      [owner],
      [owner],
    ]);
  },

  async "keep a component that was updated, but not one that was set without persist"() {
    const saves = { adapter: disk() };
    const world = await booted({ saves });
    const entity = world.entity(1);
    world.add(entity, Gold({}, persist), Position({}, persist), Item("a", persist));
    world.update(entity, Gold, { amount: 3 });
    world.get(entity, Item).value = "b";
    world.set(entity, Position());
    await world.stop();
    const next = await booted({ saves });
    expect(plain(next.componentsOf(next.entity(1)))).to.eql([{ amount: 3 }, { value: "b" }]);
  },

  async "are written only after a change, even one made in bulk"() {
    const adapter = disk();
    await booted({ saves: { adapter }, setup: (w) => w.spawn(Position({}, persist)) });
    const world = await booted({ saves: { adapter } });
    world.spawn(Gold());
    await world.save();
    expect(adapter.writes).to.equal(1);
    world.select([Position]).bulk((slots, { x }) => {
      for (const slot of slots) x[slot] = 4;
    });
    await Promise.all([world.save(), world.save()]);
    expect([adapter.writes, adapter.text?.includes('"x":4')]).to.eql([2, true]);
  },

  async "are not replaced by one that could not be read again"() {
    const adapter = disk();
    const world = await booted({ saves: { adapter }, setup: (w) => w.spawn(Position({}, persist)) });
    world.select([Position]).bulk((_, { x }) => x.fill(Number.NaN));
    expect(await failureOf(world.save())).to.match(/could not be saved.*Position\.x must be a number/);
    expect(adapter.writes).to.equal(1);
  },

  async "are written one after another, and again after a failure"() {
    const log: string[] = [];
    let full = false;
    const save = async (text: string) => {
      log.push(`begin ${/"amount":(\d)/.exec(text)?.[1]}`);
      for (let i = 0; i < 5; i++) await null;
      log.push("end");
      if (full) throw new Error("no space");
    };
    const world = await booted({
      saves: { adapter: { load: () => null, save } },
      setup: (w) => w.spawn(Gold({}, persist)),
    });
    const saveWith = (amount: number) => {
      world.update(world.queryOne(Gold) as never, { amount } as never);
      return world.save();
    };
    await Promise.all([saveWith(1), saveWith(2)]);
    full = true;
    expect(await failureOf(saveWith(3))).to.equal("The world could not be saved: no space");
    full = false;
    await world.save();
    expect(log).to.eql([0, 1, 2, 3, 3].flatMap((amount) => [`begin ${amount}`, "end"]));
  },

  async "of an older version go through migrate, and a new field takes its default"() {
    const adapter = disk(good.replace('"amount":12', '"coins":12').replace('"tame":true,', ""));
    const versions: number[] = [];
    const migrate = (save: Save, version: number) => {
      versions.push(version);
      for (const gold of save.entities.flatMap(({ components }) => components).filter(({ name }) => name === "Gold")) {
        gold.fields = { amount: Number(gold.fields.coins) * 10 };
      }
      return save;
    };
    for (let start = 0; start < 2; start++) {
      const world = await booted({ ...known, saves: { adapter, version: 2, migrate } });
      expect([world.queryOne(Gold)?.amount, world.queryOne(Pet)?.tame]).to.eql([120, false]);
      await world.stop();
    }
    expect(versions).to.eql([1]);
  },

  async "that cannot be read fail the boot, run nothing, change nothing and stay as they are"() {
    const broken = () => {
      throw new Error("broken");
    };
    const attempts = [
      ...Object.entries(unreadable).map(([text, why]) => ({ why, adapter: disk(text) })),
      { why: "broken", adapter: disk(good), version: 2, migrate: broken },
      { why: "migrate did not return a save", adapter: disk(good), version: 2, migrate: () => undefined as never },
      { why: "broken", adapter: Object.assign(disk(good), { load: broken }) },
    ];
    for (const { why, ...saves } of attempts) {
      let ran = 0;
      const world = worldWith({ ...known, saves, setup: () => ran++, startup: () => ran++ });
      expect(await failureOf(world.boot()))
        .to.include("has been left as it is")
        .and.include(why);
      expect(await failureOf(world.save())).to.include("before it has booted");
      await world.stop();
      expect([ran, saves.adapter.writes, world.tagged([]).length], why).to.eql([0, 0, 0]);
    }
  },

  async "show validate entities, and not the keys that stand for them"() {
    const seen: Entity[] = [];
    const validate = ({ prey }: { prey: Entity }) => seen.push(prey) > 0 && Boolean(prey);
    const Chase = defineComponent("Chase", { prey: entityRef() }, { validate });
    const Aim = defineResource("Aim", { at: entityRef(null) }, { persist: true, validate: ({ at }) => at !== 0 });
    const options = { components: [Chase], resources: [Aim], saves: { adapter: disk() } };
    const first = await booted(options);
    first.resource(Aim).at = first.spawn(Gold({}, persist));
    first.spawn(Chase({ prey: first.resource(Aim).at as Entity }, persist));
    await first.stop();
    seen.length = 0;
    const world = await booted(options);
    const [prey] = world.search(Gold, {});
    expect([seen, world.resource(Aim).at]).to.eql([[prey], prey]);
  },

  async "that validate refuses leave no entity behind, so a later boot keeps their order"() {
    let willing = true;
    const Picky = defineComponent("Picky", { n: 0 }, { validate: () => willing });
    const options = { components: [Picky], saves: { adapter: disk() } };
    const first = await booted(options);
    first.spawn(Picky({ n: 1 }, persist));
    first.add(first.entity("second"), Picky({ n: 2 }, persist));
    first.add(first.entity("early"), Gold({}, persist));
    await first.stop();
    const world = worldWith(options);
    const early = world.entity("early");
    willing = false;
    expect(await failureOf(world.boot())).to.include("is not valid");
    willing = true;
    await world.boot();
    expect([world.queryAll(Picky, { value: "n" }), world.has(early, Gold)]).to.eql([[1, 2], true]);
  },

  async "can be tried again once they can be read"() {
    const adapter = disk("{");
    const world = worldWith({ ...known, saves: { adapter } });
    expect(await failureOf(world.boot())).to.include("cannot be read");
    adapter.text = good;
    await world.boot();
    expect(world.queryAll(Gold, { value: "amount" })).to.eql([12]);
  },
};
