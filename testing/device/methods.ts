import { capabilities } from "../../schema/capabilities/index.ts";
import type { Method } from "../../schema/model.ts";

/** The schema's methods, by names such as `kv.get`. */
export const builtInMethods: ReadonlyMap<string, Method> = new Map(
  capabilities.flatMap(({ name, methods }) =>
    Object.entries(methods).map(([method, definition]): [string, Method] => [`${name}.${method}`, definition]),
  ),
);

const names = new Map<unknown, string>([...builtInMethods].map(([name, { tag }]) => [tag, name]));

/** The name of the method that the wire gives as a tag or a text. */
export function methodName(id: unknown): string {
  return names.get(id) ?? String(id);
}
