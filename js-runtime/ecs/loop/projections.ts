import { expectFunction } from "../../host/errors.ts";
import { quote } from "../../host/quote.ts";
import { cell, read, untracked, write } from "../../reactive/graph.ts";
import { sameValue } from "../../wire/values.ts";
import type { Fields } from "../define/fields.ts";
import { Schema } from "../define/schema.ts";
import { checkOptions } from "../options.ts";
import type { Attempt } from "./faults.ts";

declare const projects: unique symbol;

export interface Projection<V, Attrs> {
  readonly [projects]: (attrs: Attrs) => V;
}

export interface LiveProjection<V> {
  /** Tracked: a screen that reads it renders again exactly when it has changed. */
  get(): Readonly<V>;
  /** `get` keeps giving the last value. */
  stop(): void;
}

/** What a world needs of an owner. Any `self` is one. */
export interface Ending {
  onEnd(handler: () => void): () => void;
}

interface Recipe {
  readonly name?: string;
  readonly fields: Fields;
  project(world: unknown, attrs: unknown): unknown;
  onChange?(attrs: unknown, next: unknown, previous: unknown): unknown;
  runIf?(attrs: unknown, current: unknown): boolean;
}

/** What a `Projection` is when the program runs. */
export class DefinedProjection {
  readonly recipe: Recipe;
  readonly schema: Schema;

  constructor(recipe: Recipe) {
    checkOptions(recipe, ["name", "fields", "project", "onChange", "runIf"], "defineProjection");
    expectFunction(recipe.project, "A projection's project");
    this.recipe = recipe;
    this.schema = new Schema(recipe.name ?? "projection", recipe.fields);
    this.schema.requireDefaults();
  }
}

/** The projections that are running in one world. */
export class Projections {
  readonly #refreshers = new Set<() => void>();
  readonly #attempt: Attempt;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  /** @param booted until the world has booted, a projection holds its defaults */
  start(world: unknown, projection: unknown, attrs: unknown, booted: boolean, owner?: Ending): LiveProjection<unknown> {
    if (!(projection instanceof DefinedProjection)) {
      throw new TypeError(`Expected a projection, as defineProjection gives, but got ${quote(projection)}.`);
    }
    const { recipe, schema } = projection;
    let values = schema.defaults;
    let begun = false;
    const current = cell(Object.freeze(schema.object(values)));
    const compute = (): unknown => {
      const previous = current.value;
      if (begun && recipe.runIf !== undefined && !recipe.runIf(attrs, previous)) return undefined;
      // A field that is equal keeps its identity, so a component that is handed it is skipped.
      const next = schema
        .values(recipe.project(world, attrs))
        .map((value, i) => (sameValue(value, values[i]) ? values[i] : value));
      const changed = next.some((value, i) => value !== values[i]);
      if (begun && !changed) return undefined;
      begun = true;
      values = next;
      if (changed) write(current, Object.freeze(schema.object(next)));
      return recipe.onChange?.(attrs, current.value, previous);
    };
    const name = recipe.name === undefined ? "A projection" : `The projection "${recipe.name}"`;
    const refresh = (): void => this.#attempt(name, compute);
    this.#refreshers.add(refresh);
    const withdraw = owner?.onEnd(() => void this.#refreshers.delete(refresh));
    if (booted && this.#refreshers.has(refresh)) untracked(refresh);
    return {
      get: () => read(current),
      stop: () => {
        this.#refreshers.delete(refresh);
        withdraw?.();
      },
    };
  }

  refresh(): void {
    for (const refresh of [...this.#refreshers]) if (this.#refreshers.has(refresh)) refresh();
  }
}
