import type { Argument, CallExpression, Expression } from "oxc-parser";

/** Each of these brings in other props. */
const indirectProps = ["style", "ios", "android", "__proto__"];

/** A regular expression is a new object each time. */
const isLiteral = (value: Expression): boolean => value.type === "Literal" && !("regex" in value);

const isClosure = ({ type }: Expression): boolean =>
  type === "ArrowFunctionExpression" || type === "FunctionExpression";

/** The code of the runtime's `Varying` for a call to `jsx`, or undefined if the call does not show all its props. */
export function describeVarying({
  arguments: [, props, key],
}: CallExpression): { readonly code: string; readonly compares: boolean } | undefined {
  const values = valuesOf(props);
  if (values === undefined) return undefined;
  const names = [...values].flatMap(([name, value]) => (isLiteral(value) || isClosure(value) ? [] : [name]));
  const field = `names: ${JSON.stringify(names)}`;
  // A closure is new each time, so props that have one are never the same.
  if (key === undefined || [...values.values()].some(isClosure)) return { code: `{ ${field} }`, compares: false };
  const same = names.map((name) => `a.${name} === b.${name}`).join(" && ") || true;
  return { code: `{ ${field}, same: (a, b) => ${same} }`, compares: true };
}

/** Of two props with one name, the last counts. */
function valuesOf(props: Argument | undefined): Map<string, Expression> | undefined {
  if (props?.type !== "ObjectExpression") return undefined;
  const values = new Map<string, Expression>();
  for (const property of props.properties) {
    if (property.type !== "Property" || property.kind !== "init" || property.computed) return undefined;
    if (property.key.type !== "Identifier" || indirectProps.includes(property.key.name)) return undefined;
    values.set(property.key.name, property.value);
  }
  return values;
}
