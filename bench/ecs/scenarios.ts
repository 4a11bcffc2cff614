/** A world that is ready for one scenario. */
export interface Trial {
  /** The work that is timed. */
  run(): void;
  /** What the world holds. Every contender must give the same. */
  result(): unknown;
}

export const titles = {
  packed: "Double five components",
  swap: "Swap three pairs",
  fragmented: "Double across 26 kinds",
  spawn: "Spawn and despawn",
  toggle: "Add and remove",
} as const;

export type Scenarios = Record<keyof typeof titles, () => Trial>;

const COUNT = 1000;
const KINDS = 26;
const PER_KIND = 100;

/** The components, by position, of each group in the swap scenario: AB, ABC, ABCD and ABCE. */
const groups: readonly (readonly number[])[] = [
  [0, 1],
  [0, 1, 2],
  [0, 1, 2, 3],
  [0, 1, 2, 4],
];
const pairs: readonly (readonly [number, number])[] = [
  [0, 1],
  [2, 3],
  [2, 4],
];

/** Every component of every entity starts with a value of its own, so a pass that misses one shows. */
const initial = (entity: number, component: number): number => entity * 32 + component + 0.5;

export const times = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

const sorted = (values: Iterable<number>): number[] => [...values].sort((a, b) => a - b);

/** Two steps that undo each other. Its result looks between them too, where doing nothing would show. */
function cycle(forth: () => void, back: () => void, state: () => unknown): Trial {
  return {
    run() {
      forth();
      back();
    },
    result() {
      forth();
      const between = state();
      back();
      return [between, state()];
    },
  };
}

/** What a library must do for the five scenarios. Kinds are numbered, and each has one number, `v`. */
export interface Library {
  /** Gives a new entity these kinds, with these values. It is not timed. */
  populate(kinds: readonly number[], values: readonly number[]): void;
  values(kind: number): Iterable<number>;
  // Each of these prepares a pass, which is timed.
  double(kind: number): () => void;
  swap(first: number, second: number): () => void;
  /** For each entity of `source`, spawns one with `kind`, whose value is 1. */
  spawn(source: number, kind: number): () => void;
  despawn(kind: number): () => void;
  /** Adds `kind`, with the value 1, to each entity of `source`. */
  add(source: number, kind: number): () => void;
  remove(kind: number): () => void;
}

export function scenariosFor(create: (kinds: number) => Library): Scenarios {
  function world(kinds: number, entities: readonly (readonly number[])[]): [Library, () => unknown] {
    const library = create(kinds);
    entities.forEach((held, i) => {
      library.populate(
        held,
        held.map((kind) => initial(i, kind)),
      );
    });
    return [library, () => times(kinds, (kind) => sorted(library.values(kind)))];
  }
  const inTurn = (passes: (() => void)[], result: () => unknown): Trial => ({
    run() {
      for (const pass of passes) pass();
    },
    result,
  });
  return {
    packed() {
      const [library, state] = world(
        5,
        times(COUNT, () => [0, 1, 2, 3, 4]),
      );
      return inTurn(times(5, library.double), state);
    },
    swap() {
      const [library, state] = world(
        5,
        groups.flatMap((group) => times(COUNT, () => group)),
      );
      return inTurn(
        pairs.map(([first, second]) => library.swap(first, second)),
        state,
      );
    },
    fragmented() {
      const [library, state] = world(
        KINDS + 1,
        times(KINDS * PER_KIND, (i) => [Math.floor(i / PER_KIND), KINDS]),
      );
      return inTurn([library.double(KINDS), library.double(KINDS - 1)], state);
    },
    spawn() {
      const [library, state] = world(
        2,
        times(COUNT, () => [0]),
      );
      return cycle(library.spawn(0, 1), library.despawn(1), state);
    },
    toggle() {
      const [library, state] = world(
        2,
        times(COUNT, () => [0]),
      );
      return cycle(library.add(0, 1), library.remove(1), state);
    },
  };
}
