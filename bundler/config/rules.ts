import { inspect } from "node:util";
import { nearest } from "../../js-runtime/host/spelling.ts";

/** What one value of the config must be. */
export interface Rule {
  /** Completes "it must be …". */
  readonly expected: string;
  readonly optional?: boolean;
  /** One sentence for each thing that is wrong with `value`, which was found at `path`. */
  problems(value: unknown, path: string): string[];
}

export function text(expected: string, pattern: RegExp = /\S/): Rule {
  return rule(expected, (value) => typeof value === "string" && pattern.test(value));
}

export function integer(least: number, most: number): Rule {
  return rule(
    `a whole number from ${least} to ${most}`,
    (value) => typeof value === "number" && Number.isInteger(value) && value >= least && value <= most,
  );
}

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return { expected, problems: (value, path) => (accepts(value) ? [] : [mismatch(value, path, expected)]) };
}

export function optional(required: Rule): Rule {
  return { ...required, optional: true };
}

export function list(item: Rule, { nonEmpty = false } = {}): Rule {
  const expected = `${nonEmpty ? "a non-empty" : "an"} array, each item ${item.expected}`;
  return {
    expected,
    problems(value, path) {
      if (!Array.isArray(value) || (nonEmpty && value.length === 0)) return [mismatch(value, path, expected)];
      return Array.from(value).flatMap((each, index) => item.problems(each, `${path}[${index}]`));
    },
  };
}

export function record(expected: string, item: Rule): Rule {
  return {
    expected,
    problems(value, path) {
      if (!isObject(value)) return [mismatch(value, path, expected)];
      return Object.entries(value).flatMap(([key, each]) => item.problems(each, `${path}.${key}`));
    },
  };
}

/** An object with exactly the fields of `T`. */
export function fields<T>(rules: Readonly<Record<keyof NonNullable<T>, Rule>>): Rule {
  const known = new Map<string, Rule>(Object.entries(rules));
  const names = [...known.keys()];
  const expected = `an object with the fields ${names.join(", ")}`;
  return {
    expected,
    problems(value, path) {
      if (!isObject(value)) return [mismatch(value, path || "The default export", expected)];
      const prefix = path && `${path}.`;
      const problems: string[] = [];
      const misspelt = new Set<string | undefined>();
      for (const key of Object.keys(value).filter((name) => !known.has(name))) {
        const meant = nearest(key, names);
        misspelt.add(meant);
        const hint = meant ? `Did you mean ${prefix}${meant}?` : `The fields are ${names.join(", ")}.`;
        problems.push(`${prefix}${key} is not a field. ${hint}`);
      }
      for (const [name, field] of known) {
        if (value[name] !== undefined) problems.push(...field.problems(value[name], prefix + name));
        else if (!field.optional && !misspelt.has(name)) {
          problems.push(`${prefix}${name} is missing. It must be ${field.expected}.`);
        }
      }
      return problems;
    },
  };
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function mismatch(value: unknown, path: string, expected: string): string {
  const found = inspect(value, { depth: 0, maxStringLength: 80, maxArrayLength: 5, breakLength: Infinity });
  return `${path} is ${found}. It must be ${expected}.`;
}
