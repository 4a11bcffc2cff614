// For development only: what a widget asks of its props together, which no rule for one of them can say.

import { screenRules } from "../generated/rules.ts";
import { inspect } from "../host/inspect.ts";
import { isPlainObject } from "../wire/values.ts";
import type { Rule } from "./rule.ts";
import { checkValue } from "./value-checks.ts";

/** Each of `props` has passed its own rule. */
export function checkTogether(widget: string, props: Readonly<Record<string, unknown>>): void {
  if (widget === "AppBar") checkActions(props.actions ?? []);
  for (const name of ["items", "segments", "actions"]) checkIds(`The prop "${name}" of ${widget}`, props[name]);
  if (widget === "Snackbar" && props.durationMs !== Number.POSITIVE_INFINITY) {
    checkValue(props.durationMs ?? 0, "number", 'The prop "durationMs" of Snackbar');
  }
  // The rest may be met by a style or by one platform's overrides.
  if (props.style || props.ios || props.android) return;
  if (widget === "IconButton" && !(props.name ?? props.icon)) {
    throw new TypeError('IconButton needs the prop "name" or "icon".');
  }
  if (widget === "Fab" && (props.name ?? props.icon ?? props.text ?? null) === null) {
    throw new TypeError('Fab needs the prop "name", "icon" or "text".');
  }
  if (widget === "Slider") checkRange(Number(props.min ?? 0), Number(props.max ?? 1), Number(props.step ?? 1));
}

function checkActions(actions: unknown): void {
  const { listOf } = screenRules.actions as { listOf: Extract<Rule, { fields: object }> };
  const action = { ...listOf, fields: { ...listOf.fields, onTap: "handler" } };
  checkValue(actions, { listOf: action }, 'The prop "actions" of AppBar');
}

function checkIds(where: string, items: unknown): void {
  if (!Array.isArray(items)) return;
  const seen = new Set<unknown>();
  for (const { id } of items.filter(isPlainObject)) {
    if (seen.has(id)) throw new TypeError(`${where} has the id ${inspect(id)} twice. Give each its own.`);
    seen.add(id);
  }
}

function checkRange(min: number, max: number, step: number): void {
  if (max < min) throw new TypeError(`The max of a Slider is ${max}, which is below its min of ${min}. Set both.`);
  if (step <= 0) throw new TypeError(`The step of a Slider must be above 0, but it is ${step}. Leave it out for none.`);
}
