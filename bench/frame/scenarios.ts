import type { Cost, Phone } from "./phones.ts";

export interface Scenario {
  readonly name: string;
  /** The button on the first screen that leads to where it starts, and the title there. */
  readonly opens?: readonly [label: string, title: string];
  /** Rounds that are not counted, in which the JIT does its work. */
  readonly warmUps: number;
  readonly rounds: number;
  /** Does the work once, and leaves the screen at rest. */
  readonly trial: (phone: Phone, round: number) => Promise<Cost>;
}

export const FLING_SPEED = 3000;
export const FLING_FRAMES = 90;
/** A push takes 260 ms. */
const PUSH_FRAMES = 18;

const table = ["Open the table", "Table"] as const;
const increment: Scenario["trial"] = (phone, round) => phone.go("Increment", `Count: ${round + 1}`);

async function push(phone: Phone, laterFrames: number): Promise<Cost> {
  const first = await phone.tap(...table);
  const rest = await phone.frames(laterFrames);
  await phone.settle();
  await phone.go("Back", "Home");
  return { elapsed: first.elapsed + rest.elapsed, ui: first.ui + rest.ui, engine: first.engine + rest.engine };
}

export const tap: Scenario = { name: "Tap to finished frame", warmUps: 600, rounds: 301, trial: increment };

export const fling: Scenario = {
  name: "A frame of a fling through 10,000 rows",
  opens: ["Open the feed", "Feed"],
  warmUps: 3,
  rounds: 11,
  trial: (phone) => phone.fling(FLING_SPEED, FLING_FRAMES),
};

export const scenarios: readonly Scenario[] = [
  tap,
  { name: "Push 1,600 nodes, to the first frame", warmUps: 10, rounds: 31, trial: (phone) => push(phone, 0) },
  { name: "The same, with all its animation", warmUps: 5, rounds: 21, trial: (phone) => push(phone, PUSH_FRAMES) },
  { name: "Tap among 1,600 nodes", opens: table, warmUps: 50, rounds: 101, trial: increment },
  fling,
];
