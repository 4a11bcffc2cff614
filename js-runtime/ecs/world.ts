import { quote } from "../host/quote.ts";
import { untracked } from "../reactive/graph.ts";
import { type Changes, changes } from "./access/changes.ts";
import { type Reads, reads } from "./access/reads.ts";
import { type Relations, relations } from "./access/relations.ts";
import { type Searches, searches } from "./access/searches.ts";
import { type Tags, tags } from "./access/tags.ts";
import type { Kind } from "./define/component.ts";
import type { WorldEvent } from "./define/event.ts";
import type { Resource } from "./define/resource.ts";
import { attempting } from "./loop/faults.ts";
import { type Duration, Frames, type NamedSystem } from "./loop/frames.ts";
import { type Ending, type LiveProjection, type Projection, Projections } from "./loop/projections.ts";
import { startTicker } from "./loop/ticker.ts";
import { countdown } from "./loop/timers.ts";
import { checkOptions } from "./options.ts";
import type { Column, Query } from "./query/columns.ts";
import { type Filters, matchers } from "./query/matcher.ts";
import { Selection } from "./query/selection.ts";
import { restore } from "./saves/read.ts";
import { type SaveOptions, Saver } from "./saves/saver.ts";
import { writeSave } from "./saves/write.ts";
import { Resources } from "./storage/resources.ts";
import { Store } from "./storage/store.ts";
import { reportError } from "./surroundings.ts";

export type System = NamedSystem<World> | NamedSystem<World>["run"];

export interface WorldOptions {
  /** Every kind that its entities may hold, timers included. */
  readonly components: readonly Kind[];
  /** Needed only for those that are saved. */
  readonly resources?: readonly Resource[];
  /** They run in this order in each frame. */
  readonly systems?: readonly System[];
  /** Runs on the very first start, when there is no save. A promise is waited for. */
  readonly setup?: (world: World) => unknown;
  /** Runs on every start, after `setup` or the restore. A promise is waited for. */
  readonly startup?: (world: World) => unknown;
  /** For `run`. Default: 20. */
  readonly framesPerSecond?: number;
  readonly saves?: SaveOptions;
  /** Takes the failures of systems, timers, projections and automatic saves, in place of the app's error report. */
  readonly onError?: (error: Error) => void;
}

/** Its members are closures, so they can be destructured. */
export interface World extends Changes, Reads, Searches, Relations, Tags {
  select<const Columns extends readonly Column[]>(columns: Columns, filters?: Filters): Query<Columns>;
  /** Its fields are live, like a component's. */
  resource<V>(resource: Resource<V>): V;
  /** Every system sees it in the next frame. */
  send(event: WorldEvent): void;
  /** Restores the save or runs `setup`, then runs `startup`. If the save cannot be read it rejects, and may be called again. */
  boot(): Promise<void>;
  /** Runs one frame: timers, systems, then projections. */
  step(delta: number): void;
  /** Steps and saves by the clock, except in the background, until `stop` or the end of the owner. */
  run(owner?: Ending): void;
  /** Ends `run`, and saves. */
  stop(): Promise<void>;
  /** Saves now, if anything has changed. */
  save(): Promise<void>;
  /** How long each system took. */
  durations(): Duration[];
  /** Starts a projection, which runs until its `stop` or the end of the owner. */
  project<V, Attrs>(projection: Projection<V, Attrs>, attrs: NoInfer<Attrs>, owner?: Ending): LiveProjection<V>;
}

const optionNames = ["components", "resources", "systems", "setup", "startup", "framesPerSecond", "saves", "onError"];

export function createWorld(options: WorldOptions): World {
  checkOptions(options, optionNames, "createWorld");
  const { components, framesPerSecond = 20, onError = reportError } = options;
  if (!Array.isArray(components))
    throw new TypeError("createWorld needs components, a list of the kinds that it holds.");
  if (!(framesPerSecond > 0 && framesPerSecond <= 1000)) {
    throw new RangeError(`framesPerSecond must be above 0 and at most 1000, but it is ${quote(framesPerSecond)}.`);
  }
  const store = new Store(components);
  const resources = new Resources(options.resources ?? []);
  const matcherFor = matchers(store);
  const attempt = attempting(onError);
  const frames = new Frames(options.systems ?? [], attempt);
  const send = (event: unknown): void => frames.send(event);
  const advanceTimers = countdown(store, matcherFor, send, attempt);
  const projections = new Projections(attempt);
  const saver = new Saver(options.saves ?? {});
  let booting: Promise<void> | undefined;
  let booted = false;
  let stopRunning: (() => void) | undefined;

  function requireBoot(action: string): void {
    if (!booted) throw new Error(`The world cannot ${action} before it has booted. Await world.boot() first.`);
  }

  const save = (): Promise<void> => saver.save(() => writeSave(store, resources, saver.version));

  async function boot(): Promise<void> {
    const restored = await saver
      .load((saved) => restore(saved, store, resources, world))
      .catch((error: unknown) => {
        booting = undefined;
        throw error;
      });
    if (!restored) await options.setup?.(world);
    await options.startup?.(world);
    // Even an empty save records that the first start is over.
    if (!restored) await save().catch(onError);
    booted = true;
    projections.refresh();
  }

  const world: World = {
    ...changes(store),
    ...reads(store),
    ...searches(store),
    ...relations(store),
    ...tags(store),
    select: (columns, filters) => new Selection(store, matcherFor, columns, filters) as never,
    resource: (resource) => resources.table(resource).record(0) as never,
    send,
    boot: () => (booting ??= boot()),
    step(delta) {
      requireBoot("step");
      if (!Number.isFinite(delta) || delta < 0) throw new RangeError(`step takes milliseconds, not ${quote(delta)}.`);
      // A bulk loop that the engine stopped at its time limit has not let go.
      store.releaseSlots();
      untracked(() => {
        advanceTimers(delta);
        frames.run(world, delta);
        projections.refresh();
      });
    },
    run(owner) {
      requireBoot("run");
      if (stopRunning !== undefined) throw new Error("The world is running already. Stop it first.");
      const stopTicker = startTicker(1000 / framesPerSecond, world.step, () => void save().catch(onError));
      let withdraw: (() => void) | undefined;
      stopRunning = () => {
        stopRunning = undefined;
        stopTicker();
        withdraw?.();
      };
      withdraw = owner?.onEnd(() => void world.stop().catch(onError));
    },
    async stop() {
      stopRunning?.();
      if (booted) await save();
    },
    async save() {
      requireBoot("be saved");
      await save();
    },
    durations: () => frames.durations(),
    project: (projection, attrs, owner) => projections.start(world, projection, attrs, booted, owner) as never,
  };
  return world;
}
