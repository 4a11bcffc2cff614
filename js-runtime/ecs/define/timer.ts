import { expectFunction } from "../../host/errors.ts";
import { type Component, type InstanceOptions, kindOf } from "./component.ts";
import { Definition, prepare } from "./definition.ts";
import type { Entity } from "./entity.ts";
import type { WorldEvent } from "./event.ts";
import { float } from "./fields.ts";

export interface TimerFields {
  /** Milliseconds of the world's time until it sends. */
  remaining: number;
  /** Milliseconds between later sendings. With 0, the default, it sends once and is removed. */
  every: number;
}

function validate({ remaining, every }: TimerFields): boolean | string {
  if (remaining < 0) return "remaining cannot be negative";
  return every === 0 || every >= 1 || "every is 0, for once, or at least 1 ms";
}

/** A kind of component that counts down, and then sends the event that `event` makes for its entity. */
export function defineTimer(
  name: string,
  event: (entity: Entity) => WorldEvent,
): Component<
  TimerFields,
  [fields: { readonly remaining: number; readonly every?: number }, options?: InstanceOptions]
> {
  expectFunction(event, `The event of the timer ${name}`);
  const definition = new Definition(name, { remaining: float(), every: 0 }, { validate, ordered: true });
  definition.alarm = event;
  return kindOf(definition, (given, marks) => prepare(definition, given, marks));
}
