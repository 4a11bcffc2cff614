import { kindOf } from "../wire/values.ts";
import { inspect } from "./inspect.ts";

/** A value for an error message. A release build does without `inspect`, which is larger than its messages need. */
export function quote(value: unknown): string {
  let show = (shown: unknown): string | undefined => (typeof shown === "number" ? `${shown}` : JSON.stringify(shown));
  DEV: show = inspect;
  try {
    return show(value) ?? kindOf(value);
  } catch {
    return kindOf(value);
  }
}
