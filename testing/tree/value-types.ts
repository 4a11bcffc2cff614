import { icons } from "../../schema/icons.ts";
import type { Scalar, ValueType } from "../../schema/model.ts";
import { colorTokens, radiusTokens, spaceTokens, textTokens } from "../../schema/tokens.ts";

type Test = (value: unknown) => boolean;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

const isNumber: Test = (value) => Number.isFinite(value);
const isHex: Test = (value) => typeof value === "string" && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value);
const isAssetName: Test = (value) => typeof value === "string" && /^[\w-]+\.\w+$/.test(value);
const isId: Test = (value) =>
  typeof value === "string" ||
  isNumber(value) ||
  ((Array.isArray(value) || isRecord(value)) && Object.values(value).every(isId));

function oneOf(names: readonly string[]): Test {
  const known = new Set<unknown>(names);
  return (value) => known.has(value);
}

function either(first: Test, second: Test): Test {
  return (value) => first(value) || second(value);
}

/** An object with any of the given fields. Others are let through, as a newer runtime may send them. */
function anyOf(fields: Record<string, Test>): Test {
  const tests = Object.entries(fields);
  return (value) => isRecord(value) && tests.every(([name, test]) => value[name] == null || test(value[name]));
}

function each(names: readonly string[], test: Test): Test {
  return anyOf(Object.fromEntries(names.map((name) => [name, test])));
}

const isSpace = either(isNumber, oneOf(Object.keys(spaceTokens)));
const isPalette = each(colorTokens, isHex);

const scalars: Record<Scalar, Test> = {
  boolean: (value) => typeof value === "boolean",
  number: isNumber,
  integer: (value) => Number.isSafeInteger(value),
  string: (value) => typeof value === "string",
  bytes: (value) => value instanceof Uint8Array,
  date: (value) => value instanceof Date,
  plainDate: (value) =>
    typeof value === "string" && new Date(`${value}T00:00Z`).toJSON()?.split("T")[0] === value && /^\d/.test(value),
  plainTime: (value) => typeof value === "string" && /^([01]\d|2[0-3]):[0-5]\d$/.test(value),
  value: () => true,
  id: isId,
  color: either(isHex, oneOf(colorTokens)),
  space: isSpace,
  textSize: either(isNumber, oneOf(Object.keys(textTokens))),
  radius: either(isNumber, oneOf(Object.keys(radiusTokens))),
  length: either(isNumber, oneOf(["fill"])),
  insets: either(isSpace, each(["all", "horizontal", "vertical", "top", "bottom", "start", "end"], isSpace)),
  icon: oneOf(Object.keys(icons)),
  image: (value) =>
    typeof value === "string" ||
    (isRecord(value) && isAssetName(value.image) && isNumber(value.width) && isNumber(value.height)),
  font: either(oneOf(["sans", "serif", "monospace"]), (value) => isRecord(value) && isAssetName(value.font)),
  animation: either((value) => typeof value === "boolean", anyOf({ durationMs: isNumber })),
  theme: anyOf({
    colors: isPalette,
    light: isPalette,
    dark: isPalette,
    space: each(Object.keys(spaceTokens), isNumber),
    text: each(Object.keys(textTokens), isNumber),
    radius: each(Object.keys(radiusTokens), isNumber),
    colorScheme: oneOf(["light", "dark", "system"]),
  }),
};

/** Whether a value is of one of the schema's types. */
export function conforms(value: unknown, type: ValueType): boolean {
  if (typeof type === "string") return scalars[type](value);
  switch (type.kind) {
    case "choice":
      return typeof value === "string" && type.values.includes(value);
    case "list":
      return Array.isArray(value) && value.every((item) => conforms(item, type.of));
    case "shape":
      return (
        isRecord(value) &&
        Object.entries(type.fields).every(([name, field]) =>
          value[name] == null ? field.optional === true : conforms(value[name], field.type),
        )
      );
  }
}

/** A type as TypeScript would write it, for a message. */
export function describeType(type: ValueType): string {
  if (typeof type === "string") return type;
  switch (type.kind) {
    case "choice":
      return type.values.map((value) => JSON.stringify(value)).join(" | ");
    case "list":
      return `Array<${describeType(type.of)}>`;
    case "shape": {
      const fields = Object.entries(type.fields);
      return `{ ${fields.map(([name, field]) => `${name}${field.optional ? "?" : ""}: ${describeType(field.type)}`).join(", ")} }`;
    }
  }
}
