// For development only: the checks that TypeScript makes of a prop's value, for code that TypeScript did not see.

import { validateId } from "../events/address.ts";
import { tokenNames } from "../generated/rules.ts";
import { inspect } from "../host/inspect.ts";
import { suggestion } from "../host/spelling.ts";
import { isPlainObject } from "../wire/values.ts";
import type { Rule } from "./rule.ts";

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

const TIME = /^([01]\d|2[0-3]):[0-5]\d$/;

function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(`${text}T00:00:00Z`).toJSON()?.startsWith(text) === true;
}

function each(names: readonly string[], rule: Rule): Rule {
  return { fields: Object.fromEntries(names.map((name) => [name, rule])), required: [] };
}

/** The rule for the object form of a scalar that has one. */
function objectRule(scalar: string): Rule | undefined {
  if (scalar === "insets") return each(["all", "horizontal", "vertical", "top", "bottom", "start", "end"], "space");
  if (scalar === "animation") return { fields: { durationMs: "number" }, required: ["durationMs"] };
  if (scalar === "image")
    return { fields: { image: "string", width: "number", height: "number" }, required: ["image", "width", "height"] };
  if (scalar === "font") return { fields: { font: "string" }, required: ["font"] };
  if (scalar !== "theme") return undefined;
  const palette = each(tokenNames.color, "hex");
  const fields = {
    colors: palette,
    light: palette,
    dark: palette,
    space: each(tokenNames.space, "number"),
    text: each(tokenNames.textSize, "number"),
    radius: each(tokenNames.radius, "number"),
    colorScheme: { oneOf: ["light", "dark", "system"] },
  };
  return { fields, required: [] };
}

/** Whether a value is one of a scalar's free forms, what to call those, and the names that it also takes. */
function scalarForms(scalar: string, value: unknown): [fits: boolean, expected: string, names?: readonly string[]] {
  const isHex = typeof value === "string" && HEX.test(value);
  switch (scalar) {
    case "handler":
      return [typeof value === "function", "a function"];
    case "number":
      return [Number.isFinite(value), "a finite number"];
    case "integer":
      return [Number.isInteger(value), "a whole number"];
    case "id":
      return [validateId(value).ok, "a string, a finite number, or an array or plain object of those"];
    case "plainDate":
      return [typeof value === "string" && isDay(value), 'a day that exists, written like "2027-03-09"'];
    case "plainTime":
      return [typeof value === "string" && TIME.test(value), 'a time from "00:00" to "23:59"'];
    case "hex":
      return [isHex, "a hex colour"];
    case "color":
      return [isHex, "a hex colour or a colour token", tokenNames.color];
    case "icon":
      return [false, "an icon's name", tokenNames.icon];
    case "image":
      return [typeof value === "string", "an imported image, a path or a URL"];
    case "font":
      return [false, "an imported font or one of sans, serif, monospace", ["sans", "serif", "monospace"]];
    case "length":
      return [Number.isFinite(value), 'a number or "fill"', ["fill"]];
    case "insets":
    case "space":
    case "textSize":
    case "radius": {
      const names = tokenNames[scalar === "insets" ? "space" : scalar];
      return [Number.isFinite(value), `a number or one of ${names.join(", ")}`, names];
    }
    case "animation":
      return [typeof value === "boolean", "a boolean or { durationMs }"];
    case "theme":
      return [false, "an object"];
    default:
      return [scalar === "value" || typeof value === scalar, `a ${scalar}`];
  }
}

function refuse(where: string, expected: string, value: unknown, names: readonly string[] = []): never {
  const hint = typeof value === "string" ? suggestion(value, names) : "";
  throw new TypeError(`${where} must be ${expected}, but it is ${inspect(value)}.${hint}`);
}

/** Throws if `value` breaks `rule`. `where` begins the message, as in `The prop "gap" of Column`. */
export function checkValue(value: unknown, rule: Rule, where: string): void {
  if (typeof rule === "string") {
    const asObject = isPlainObject(value) ? objectRule(rule) : undefined;
    if (asObject !== undefined) {
      checkValue(value, asObject, where);
      return;
    }
    const [fits, expected, names] = scalarForms(rule, value);
    if (!fits && !names?.includes(value as string)) refuse(where, expected, value, names);
  } else if ("oneOf" in rule) {
    if (!rule.oneOf.includes(value as string)) refuse(where, `one of ${rule.oneOf.join(", ")}`, value, rule.oneOf);
  } else if ("listOf" in rule) {
    if (!Array.isArray(value)) refuse(where, "an array", value);
    for (const [index, item] of value.entries()) checkValue(item, rule.listOf, `${where}, at [${index}],`);
  } else {
    if (!isPlainObject(value)) refuse(where, "an object", value);
    for (const name of new Set([...Object.keys(value), ...rule.required])) {
      const field = Object.hasOwn(rule.fields, name) ? rule.fields[name] : undefined;
      if (field === undefined) {
        throw new TypeError(`${where} has no field "${name}".${suggestion(name, Object.keys(rule.fields))}`);
      }
      if (value[name] === undefined && !rule.required.includes(name)) continue;
      checkValue(value[name], field, `${where.replace(/,$/, "")}, at ${name},`);
    }
  }
}
