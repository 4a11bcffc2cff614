import { Entity, optional } from "dunlin/ecs";
import { change } from "./changes.ts";
import { holds, KINDS, type Part, partsOf, type Thing } from "./model.ts";
import { handles, same, type Trial } from "./trial.ts";

const sorted = (entities: Entity[]) => entities.toSorted((a, b) => a - b);
const inKindOrder = (thing: Thing) => KINDS.flatMap((kind) => partsOf(thing, kind));
const fieldsOf = ({ n, s }: Part) => ({ n, s });
const tagsOf = ({ kind, tags }: Part) => (kind % 2 ? ["odd", ...tags] : tags);

export function checkEntities({ world, model, dead }: Trial) {
  for (const thing of model.things) {
    const { handle } = thing;
    const records = world.componentsOf(handle);
    same(
      "components",
      [world.exists(handle), records, records.map(world.tagsOf)],
      [thing.parts.length > 0, inKindOrder(thing).map(fieldsOf), inKindOrder(thing).map(tagsOf)],
    );
    same(
      "links",
      [world.children(handle), world.parents(handle)],
      [model.children(thing), model.parents(thing)].map(handles),
    );
  }
  same("despawned entities that exist", dead.filter(world.exists), []);
}

function checkSearch(trial: Trial) {
  const { world, model } = trial;
  const { kind, n, s } = trial.part();
  const K = trial.kind(kind);
  const where = (test: (part: Part) => boolean) =>
    handles(model.things.filter((thing) => partsOf(thing, kind).some(test)));
  same(
    "search",
    world.search(K, { n }),
    where((part) => part.n === n),
  );
  same(
    "search by two",
    world.search(K, { n, s }),
    where((part) => part.n === n && part.s === s),
  );
  same(
    "between",
    world.between(K, "n", n, n + 1),
    where((part) => part.n >= n && part.n <= n + 1),
  );
  same(
    "atLeast",
    world.atLeast(K, "n", n),
    where((part) => part.n >= n),
  );
  same(
    "atMost",
    world.atMost(K, "n", n),
    where((part) => part.n <= n),
  );
  const parts = model.things.flatMap((thing) => partsOf(thing, kind)).filter((part) => part.s === s);
  same(
    "queryAll",
    world.queryAll(K, { match: { s }, value: "n" }),
    parts.map((part) => part.n),
  );
}

function checkWalks(trial: Trial) {
  const { world, model } = trial;
  for (const thing of trial.some(model.things, 4)) {
    same("descendants", world.descendants(thing.handle), handles(model.reach(thing, model.children)));
    same("ancestors", world.ancestors(thing.handle), handles(model.reach(thing, model.parents)));
  }
}

function randomScope(trial: Trial) {
  const { model } = trial;
  const given = trial.some(model.things, 3);
  const scopes = {
    for: () => given,
    notFor: () => model.things.filter((thing) => !given.includes(thing)),
    childrenOf: () => given.flatMap(model.children),
    parentsOf: () => given.flatMap(model.parents),
    descendantsOf: () => given.flatMap((thing) => model.reach(thing, model.children)),
    ancestorsOf: () => given.flatMap((thing) => model.reach(thing, model.parents)),
  };
  if (trial.below(2) === 0) return { scope: {}, inside: [...model.things] };
  const [name, members] = trial.pick(Object.entries(scopes));
  const inside = members();
  return {
    scope: { [name]: [...handles(given), ...trial.dead.slice(-1)] },
    inside: model.things.filter((thing) => inside.includes(thing)),
  };
}

function checkTags(trial: Trial) {
  const { scope, inside } = randomScope(trial);
  const tags = trial.some(["odd", "red", "big"], 2);
  const carries = (part: Part) => tags.every((tag) => tagsOf(part).includes(tag));
  const expected = inside.flatMap((thing) => thing.parts.filter(carries).map(() => thing.handle));
  same("tagged", sorted(trial.world.tagged(tags, scope).map(trial.world.entityOf)), sorted(expected));
}

function randomQuery(trial: Trial) {
  const [needed, extra] = [trial.pick(KINDS), trial.pick(KINDS)];
  const branches = Array.from(
    { length: 1 + trial.below(3) },
    () => [trial.some(KINDS, 6), trial.some(KINDS, 6)] as const,
  );
  const [first, ...orWith] = branches.map(([present, absent]) => ({
    with: present.map((kind) => trial.kind(kind)),
    without: absent.map((kind) => trial.kind(kind)),
  }));
  const { scope, inside } = randomScope(trial);
  const fits = (thing: Thing) =>
    trial.model.things.includes(thing) &&
    holds(thing, needed) &&
    branches.some(
      ([present, absent]) => present.every((kind) => holds(thing, kind)) && !absent.some((kind) => holds(thing, kind)),
    );
  const query = trial.world.select([Entity, trial.kind(needed), optional(trial.kind(extra))], {
    ...first,
    orWith,
    ...scope,
  });
  const cell = (thing: Thing, kind: number) => {
    const all = partsOf(thing, kind).map(fieldsOf);
    return all.length === 0 ? null : kind > 2 ? all : all[0];
  };
  const rowOf = (thing: Thing) => [thing.handle, cell(thing, needed), cell(thing, extra)];
  return { query, matching: inside.filter(fits), fits, rowOf, ordered: needed === 2 };
}

function checkRows(trial: Trial) {
  const { query, matching, rowOf, ordered } = randomQuery(trial);
  const rows = [...query];
  if (!ordered) rows.sort(([a], [b]) => handles(matching).indexOf(a) - handles(matching).indexOf(b));
  same("select", rows, matching.map(rowOf));
}

/** An entity that matched at the start must be visited once, unless at some time it did not match. No other may be. */
function checkLoopUnderChange(trial: Trial) {
  const { query, matching, fits, rowOf } = randomQuery(trial);
  const waiting = new Set(matching);
  const excused = new Set<Thing>();
  for (const row of query) {
    const thing = [...waiting].find(({ handle }) => handle === row[0]);
    if (!thing || !fits(thing)) throw new Error(`A loop visited ${row[0]} twice, or though it did not match`);
    same("a row in a loop", row, rowOf(thing));
    waiting.delete(thing);
    for (let i = trial.below(4); i > 0; i--) change(trial);
    for (const other of waiting) if (!fits(other)) excused.add(other);
  }
  same("skipped entities", handles([...waiting].filter((thing) => !excused.has(thing))), []);
}

export const checks = [checkEntities, checkSearch, checkSearch, checkWalks, checkTags, checkRows, checkLoopUnderChange];
