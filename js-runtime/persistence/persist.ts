import { call } from "../device/calls.ts";
import { query } from "../device/query.ts";
import { stateLoad, stateSave } from "../generated/methods.ts";
import { clearTimer, startTimer } from "../globals/timers.ts";
import { report } from "../host/errors.ts";
import { startEffect } from "../reactive/effect.ts";
import { env } from "../reactive/env.ts";
import { untracked } from "../reactive/graph.ts";
import { createState } from "../reactive/state.ts";
import { isPlainObject, sameValue } from "../wire/values.ts";
import { type Attributes, type PersistOptions, persistence } from "./options.ts";

/** The first change is saved at once. Those that follow within this many milliseconds are saved together. */
const PAUSE_MS = 250;

/** What is stored. The host wraps it in a format of its own, with a version and a checksum. */
interface Stored {
  readonly version: number;
  readonly data: Attributes;
}

function load({ key, version = 1, migrate }: PersistOptions<Attributes>): Stored | null {
  const stored = query(stateLoad, { key }) as Stored | null;
  if (stored === null) return null;
  const refuse = (why: string): never => {
    throw new Error(`The saved state "${key}" ${why}. It has been left as it is.`);
  };
  if (!Number.isInteger(stored.version) || !isPlainObject(stored.data)) refuse("cannot be read");
  if (stored.version > version) refuse(`has version ${stored.version}, which is newer than this app's ${version}`);
  if (stored.version === version) return stored;
  if (migrate === undefined)
    return refuse(`has version ${stored.version}, and there is no migrate to bring it to ${version}`);
  const data: unknown = migrate(stored.data, stored.version);
  return isPlainObject(data) ? { version, data } : refuse("was not migrated, because migrate returned no object");
}

/** One key's state. Until it has loaded, using an attribute tries to load it, and throws if that fails. */
class Persistent {
  readonly state: Attributes;
  readonly names: readonly string[];
  readonly #options: PersistOptions<Attributes>;
  /** Stored attributes that this version does not declare. They are saved again as they were. */
  #others: Attributes = {};
  #loaded = false;
  #unsaved = false;
  #pause: number | undefined;

  constructor(defaults: Attributes, options: PersistOptions<Attributes>, names: readonly string[]) {
    this.names = names;
    this.#options = options;
    this.state = createState(defaults, () => {
      if (!this.#loaded) untracked(() => this.#load());
    });
  }

  #load(): void {
    this.#others = load(this.#options)?.data ?? {};
    this.#loaded = true;
    for (const name of this.names) {
      if (Object.hasOwn(this.#others, name)) this.state[name] = this.#others[name];
      delete this.#others[name];
    }
    let changed = false;
    startEffect(() => {
      for (const name of this.names) void this.state[name];
      this.#unsaved = changed;
      changed = true;
      if (this.#pause === undefined) this.flush();
    });
    startEffect(() => env.appState === "background" && this.flush());
  }

  flush(): void {
    clearTimer(this.#pause);
    this.#pause = undefined;
    if (!this.#unsaved) return;
    this.#unsaved = false;
    const { key, version = 1 } = this.#options;
    const own = untracked(() => this.names.map((name) => [name, this.state[name]]));
    call(stateSave, { key, value: { version, data: { ...this.#others, ...Object.fromEntries(own) } } }).catch(
      (error: Error) => {
        // It stays unsaved, and is tried again with the next change or in the background, but not by itself.
        clearTimer(this.#pause);
        this.#pause = undefined;
        this.#unsaved = true;
        error.message = `The state "${key}" could not be saved. ${error.message}`;
        report(error);
      },
    );
    // In the background there may be no later turn.
    if (untracked(() => env.appState) !== "background") this.#pause = startTimer(() => this.flush(), PAUSE_MS, false);
  }
}

const byKey = new Map<string, Persistent>();

/** Declarations with one key share one state, so that two visits to a screen cannot overwrite each other's. */
function declare(defaults: Attributes, options: PersistOptions<Attributes>, names: readonly string[]): Attributes {
  const { key, version = 1 } = options;
  if (typeof key !== "string" || !Number.isInteger(version)) {
    throw new TypeError("persist needs a key, which is a string, and a version that is a whole number");
  }
  const persistent = byKey.get(key) ?? new Persistent(defaults, options, names);
  if (!sameValue(persistent.names.toSorted(), names.toSorted())) {
    throw new Error(`Two states with different attributes persist as "${key}". Give each a key of its own.`);
  }
  byKey.set(key, persistent);
  return persistent.state;
}

export function install(): void {
  persistence.declare = declare;
  persistence.flush = () => {
    for (const persistent of byKey.values()) persistent.flush();
  };
}
