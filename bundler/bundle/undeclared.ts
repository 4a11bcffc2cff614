import { nearest } from "../../js-runtime/host/spelling.ts";
import { type Declaration, declarations, withBrought } from "../../schema/capabilities/device/index.ts";
import { UserError } from "../user-error.ts";
import { capabilitiesIn, widgetsIn } from "./held.ts";

interface Sources {
  readonly sources: readonly (string | null)[];
  readonly sourcesContent?: readonly (string | null)[];
}

/** Throws if the bundle uses a capability that is not among the `declared`, since no phone would have it. */
export function refuseUndeclared(code: string, map: Sources, declared: readonly string[]): void {
  const allowed = withBrought(declared);
  const others = [...declarations].filter(([name]) => !allowed.includes(name));
  const called = capabilitiesIn(
    code,
    others.map(([, { capability }]) => capability),
  );
  const drawn = widgetsIn(code).map(({ name }) => name);
  const missing = others.filter(
    ([, { capability, widgets = [] }]) =>
      called.includes(capability) || widgets.some((widget) => drawn.includes(widget)),
  );
  if (missing.length === 0) return;
  const unknown = declared.filter((name) => !declarations.has(name));
  const lines = missing.map(([name, declaration]) => {
    const meant = nearest(name, unknown);
    const place = placeOfUse(declaration, map);
    return `  ${name}${place ? `, at ${place}` : ""}${meant ? ` (the config has "${meant}")` : ""}`;
  });
  throw new UserError(
    `The app uses capabilities that dunlin.config.ts does not declare:\n${lines.join("\n")}\n` +
      "Add each with the reason that the system should show its users, as in:\n" +
      `  capabilities: { ${missing[0]?.[0]}: "To …" }`,
  );
}

/** The first line, outside Dunlin, that names one of its methods or widgets. */
function placeOfUse({ capability, widgets = [] }: Declaration, map: Sources): string | undefined {
  const { name, calledAs = name, methods } = capability;
  const uses = [
    ...Object.keys(methods).map((key) => `${calledAs}\\.${key}`),
    ...widgets.map((widget) => `(?<=<)${widget}`),
  ];
  const use = new RegExp(`\\b(${uses.join("|")})\\b`);
  for (const [index, source] of map.sources.entries()) {
    if (source === null || source.startsWith("dunlin/")) continue;
    const line = map.sourcesContent?.[index]?.split("\n").findIndex((text) => use.test(text)) ?? -1;
    if (line >= 0) return `${source}:${line + 1}`;
  }
  return undefined;
}
