import { expectFunction } from "../../host/errors.ts";
import { quote } from "../../host/quote.ts";
import { type EventKind, Unsent } from "../define/event.ts";
import { checkOptions } from "../options.ts";
import { stopwatch } from "../surroundings.ts";
import type { Attempt } from "./faults.ts";

export interface Frame {
  /** Milliseconds of the world's time since the last frame. */
  readonly delta: number;
  /** Those sent since the last frame began, in order. `insertedAt` is `Date.now()` at the sending. */
  events<V>(kind: EventKind<V>): readonly Readonly<V & { insertedAt: number }>[];
}

export interface NamedSystem<W> {
  /** For errors and `durations`. Default: the name of `run`. A release build renames functions, but not this. */
  readonly name?: string;
  readonly run: (world: W, frame: Frame) => unknown;
  readonly runIf?: (world: W, frame: Frame) => boolean;
}

export interface Duration {
  readonly name: string;
  /** In the last frame, `runIf` included. */
  readonly ms: number;
}

const none: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** A world's systems, and the events that wait for them. */
export class Frames<W> {
  readonly #systems: (NamedSystem<W> & { readonly name: string; ms: number })[];
  readonly #attempt: Attempt;
  #waiting = new Map<unknown, object[]>();

  constructor(systems: readonly (NamedSystem<W> | NamedSystem<W>["run"])[], attempt: Attempt) {
    this.#attempt = attempt;
    this.#systems = systems.map((given, position) => {
      const system: NamedSystem<W> = typeof given === "function" ? { run: given } : given;
      const place = `systems[${position}]`;
      checkOptions(system, ["name", "run", "runIf"], place);
      expectFunction(system.run, `${place}.run`);
      const { name } = system.run;
      return { ...system, name: system.name ?? (name === "" || name === "run" ? place : name), ms: 0 };
    });
  }

  send(event: unknown): void {
    if (!(event instanceof Unsent)) {
      throw new TypeError(`Expected an event, as in Moved({ dx: 1 }), but got ${quote(event)}.`);
    }
    const sent = Object.freeze({ ...event.fields, insertedAt: Date.now() });
    if (this.#waiting.get(event.kind)?.push(sent) === undefined) this.#waiting.set(event.kind, [sent]);
  }

  run(world: W, delta: number): void {
    const events = this.#waiting;
    this.#waiting = new Map();
    for (const list of events.values()) Object.freeze(list);
    const frame: Frame = { delta, events: (kind) => (events.get(kind) ?? none) as never };
    for (const system of this.#systems) {
      const began = stopwatch();
      const { name, run, runIf } = system;
      this.#attempt(`The system "${name}"`, () => (runIf === undefined || runIf(world, frame)) && run(world, frame));
      system.ms = stopwatch() - began;
    }
  }

  durations(): Duration[] {
    return this.#systems.map(({ name, ms }) => ({ name, ms }));
  }
}
