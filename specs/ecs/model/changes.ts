import { DISTINCT, equal, holds, KINDS, type Part, partsOf, SINGLE, type Thing } from "./model.ts";
import { handles, same, type Trial } from "./trial.ts";

function throws(action: () => unknown) {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}

const clashes = (thing: Thing, part: Part) => part.kind === DISTINCT && thing.parts.some((other) => equal(other, part));

function spawn(trial: Trial) {
  const parts = trial.some(KINDS, 2).map((kind) => trial.part(kind));
  trial.model.things.push({ handle: trial.world.spawn(...parts.map((part) => trial.instance(part))), parts });
}

function name(trial: Trial) {
  const id = trial.pick(["x", "y", "z"]);
  const handle = trial.world.entity(id);
  const known = trial.model.things.find((thing) => thing.id === id);
  if (known) same("entity", handle, known.handle);
  else trial.model.things.push({ handle, id, parts: [] });
}

function despawn({ world, model, dead }: Trial, thing: Thing, descendants: boolean) {
  const doomed = [thing, ...(descendants ? model.reach(thing, model.children) : [])];
  world.despawn(thing.handle, { descendants });
  dead.push(...handles(doomed));
  model.keep((other) => !doomed.includes(other));
}

function add(trial: Trial, thing: Thing) {
  const part = trial.part();
  const refused = SINGLE.includes(part.kind) && holds(thing, part.kind);
  same(
    "add throws",
    throws(() => trial.world.add(thing.handle, trial.instance(part))),
    refused,
  );
  if (!refused && !clashes(thing, part)) thing.parts.push(part);
}

function set(trial: Trial, thing: Thing) {
  const part = trial.part();
  trial.world.set(thing.handle, trial.instance(part));
  thing.parts = [...thing.parts.filter(({ kind }) => kind !== part.kind), part];
}

function write(trial: Trial, thing: Thing) {
  if (thing.parts.length === 0) return;
  const part = trial.pick(thing.parts);
  const record = trial.world.getAll(thing.handle, trial.kind(part.kind))[partsOf(thing, part.kind).indexOf(part)];
  if (!record) throw new Error("A component is missing");
  const { n, s } = trial.part();
  const assigns = trial.below(2) === 0;
  const next = { ...part, n, s: assigns ? part.s : s };
  const refused = !equal(part, next) && clashes(thing, next);
  same(
    "a write throws",
    throws(() => (assigns ? Object.assign(record, { n }) : trial.world.update(record, { n, s }))),
    refused,
  );
  if (!refused) Object.assign(part, next);
}

function writeInBulk(trial: Trial) {
  if (trial.indexed) return;
  const kind = trial.pick(SINGLE);
  trial.world.select([trial.kind(kind)]).bulk((slots, columns) => {
    const { n } = columns as { n: number[] };
    for (const slot of slots) n[slot] = 2 - (n[slot] as number);
  });
  for (const thing of trial.model.things) for (const part of partsOf(thing, kind)) part.n = 2 - part.n;
}

function remove(trial: Trial, thing: Thing) {
  const kind = trial.pick(KINDS);
  trial.world.remove(thing.handle, trial.kind(kind));
  thing.parts = thing.parts.filter((part) => part.kind !== kind);
}

function removeOne(trial: Trial, thing: Thing) {
  const like = trial.pick([trial.part(), ...thing.parts]);
  trial.world.removeOne(thing.handle, trial.instance(like));
  const first = thing.parts.find((part) => equal(part, like));
  thing.parts = thing.parts.filter((part) => part !== first);
}

function link(trial: Trial, parent: Thing) {
  const child = trial.pick(trial.model.things);
  trial.world.link(parent.handle, child.handle);
  if (!trial.model.children(parent).includes(child)) trial.model.links.push([parent, child]);
}

function unlink(trial: Trial, parent: Thing) {
  const child = trial.pick([parent, ...trial.model.children(parent)]);
  trial.world.unlink(parent.handle, child.handle);
  trial.model.links = trial.model.links.filter(([a, b]) => a !== parent || b !== child);
}

const kill = (trial: Trial, thing: Thing) => despawn(trial, thing, trial.below(5) === 0);
const changes = [
  spawn,
  spawn,
  name,
  kill,
  add,
  add,
  add,
  set,
  write,
  write,
  writeInBulk,
  remove,
  removeOne,
  link,
  link,
  link,
  unlink,
];

/** Makes one random change to the world and to the model. */
export function change(trial: Trial) {
  const { things } = trial.model;
  if (things.length < 3) spawn(trial);
  else (things.length > 20 ? kill : trial.pick(changes))(trial, trial.pick(things));
}
