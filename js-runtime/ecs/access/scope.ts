import { quote } from "../../host/quote.ts";
import type { Entity } from "../define/entity.ts";
import { reachable, relatives } from "../storage/links.ts";
import type { Store } from "../storage/store.ts";

/** Which entities to look among. Give at most one. */
export interface Scope {
  readonly for?: readonly Entity[];
  readonly notFor?: readonly Entity[];
  readonly childrenOf?: readonly Entity[];
  readonly descendantsOf?: readonly Entity[];
  readonly parentsOf?: readonly Entity[];
  readonly ancestorsOf?: readonly Entity[];
}

export const scopeNames = ["for", "notFor", "childrenOf", "descendantsOf", "parentsOf", "ancestorsOf"] as const;

/** Gives the slots in a scope as it is then. Only `notFor` needs `all` that there are to choose from. */
export type Narrow = (all: () => readonly number[]) => number[];

/** Undefined if there is no scope. */
export function narrowing(store: Store, scope: Scope): Narrow | undefined {
  const names = scopeNames.filter((name) => scope[name] !== undefined);
  const [name] = names;
  if (name === undefined) return undefined;
  if (names.length > 1) throw new TypeError(`Give at most one scope, not ${names.join(" and ")}.`);
  const entities = scope[name];
  if (!Array.isArray(entities)) throw new TypeError(`${name} takes a list of entities, not ${quote(entities)}.`);
  const { down, up } = store.links;
  return (all) => {
    const given = new Set(entities.map((entity) => store.slotOf(entity)));
    given.delete(-1);
    if (name === "for") return [...given];
    if (name === "notFor") return all().filter((slot) => !given.has(slot));
    if (name === "childrenOf" || name === "parentsOf") return relatives(name === "childrenOf" ? down : up, [...given]);
    return reachable(name === "descendantsOf" ? down : up, [...given]);
  };
}
