export type { Scope } from "./access/scope.ts";
export {
  type Component,
  type ComponentOptions,
  type ComponentRecord,
  defineComponent,
  defineValue,
  type Instance,
  type InstanceOptions,
  type Kind,
  type RecordOf,
} from "./define/component.ts";
export { Entity } from "./define/entity.ts";
export { defineEvent, type EventKind, type WorldEvent } from "./define/event.ts";
export { boolean, date, entityRef, type Field, float, int, oneOf, string } from "./define/fields.ts";
export { defineResource, type Resource } from "./define/resource.ts";
export { defineTimer } from "./define/timer.ts";
export { defineProjection } from "./define-projection.ts";
export { MultipleResultsError, NoResultsError } from "./errors.ts";
export type { Frame } from "./loop/frames.ts";
export type { LiveProjection, Projection } from "./loop/projections.ts";
export { optional, type Query } from "./query/columns.ts";
export type { Filters } from "./query/matcher.ts";
export type { Save, SavedComponent, SavedEntity } from "./saves/format.ts";
export type { SaveAdapter, SaveOptions } from "./saves/saver.ts";
export { createWorld, type System, type World, type WorldOptions } from "./world.ts";
