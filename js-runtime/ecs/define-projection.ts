import type { Fields, Values } from "./define/fields.ts";
import { DefinedProjection, type Projection } from "./loop/projections.ts";
import type { World } from "./world.ts";

export interface ProjectionOptions<S, Attrs> {
  /** For errors. */
  readonly name?: string;
  /** Each needs a default. */
  readonly fields: S;
  /** Fields that it leaves out take their defaults. */
  project(world: World, attrs: Attrs): Partial<Values<NoInfer<S>>>;
  /** Runs once at the start, with the defaults as `previous`, and then after each change by value. */
  onChange?(attrs: Attrs, next: Readonly<Values<NoInfer<S>>>, previous: Readonly<Values<NoInfer<S>>>): unknown;
  /** Asked in each frame, but not at the start. */
  runIf?(attrs: Attrs, current: Readonly<Values<NoInfer<S>>>): boolean;
}

/** A view of a world for those outside it, such as screens. */
export function defineProjection<S extends Fields, Attrs = unknown>(
  options: ProjectionOptions<S, Attrs>,
): Projection<Values<S>, Attrs> {
  return new DefinedProjection(options as never) as never;
}
