import { observe, type Touch, touch } from "../../testing/compose/probe.ts";
import type { Props, Stage } from "./stage.ts";

export type Act = (stage: Stage) => Promise<unknown>;

/** How to show that a renderer heeds one prop or sends one event. */
export interface Case {
  /** Props without which it would make no difference. */
  readonly given?: Props;
  readonly listen?: readonly string[];
  /** The props of other widgets of its kind, which come before it. */
  readonly others?: readonly Props[];
  /** Two values of a prop, if those that its type suggests will not do. */
  readonly values?: readonly [unknown, unknown];
  /** What the user does: for an event, real input; for a prop, what brings its effect out. */
  readonly act?: Act;
  /** What a prop changes, if that is neither pixels nor semantics. */
  readonly observable?: Act;
  /** How the driver produces an event on the fake host, if not by `fire`. */
  readonly drive?: Act;
}

/** The props that a widget always gets, and the cases of its members by name. */
export interface WidgetCases {
  readonly base?: Props;
  readonly cases?: Readonly<Record<string, Case>>;
}

/** Touches the widget under test. */
export const touching =
  (how: Touch = {}): Act =>
  ({ app }) =>
    touch(app, { id: "it" }, how);

/** Touches the topmost thing with each of these texts or descriptions, in turn. */
export const tapping =
  (...texts: string[]): Act =>
  async ({ app }) => {
    for (const text of texts) await touch(app, text);
  };

export const stroking = (dx: number, dy: number, how: Touch = {}): Act =>
  touching({ fingers: [[0.5, 0.5, dx, dy]], ...how });

export const keyboard: Case = { act: touching(), observable: async ({ app }) => (await observe(app)).keyboard };

/** A prop that thins out the samples of `event`. `act` must leave its finger down, so that only the first is certain. */
export const throttling = (event: string, act: Act): Case => ({
  values: [1, 1000],
  listen: [event],
  act,
  observable: async (stage) => stage.heard(event) > 1,
});
