import type { State } from "../reactive/state.ts";
import { Memory } from "./memory.ts";
import type { StateOptions } from "./options.ts";

export const stores: Memory = /* @__PURE__ */ new Memory();

/** The modules that are being evaluated. Only there does a store's order mean the same in the next engine. */
let loading: { readonly name: string; count: number } | undefined;

/** Says that the entry's modules, named "", or a lazy screen's are about to be evaluated, or that they have been. */
export function setLoading(name: string | undefined): void {
  loading = name === undefined ? undefined : { name, count: 0 };
}

/**
 * Declares attributes, with their defaults, that belong to no screen. Snapshots hold a store that is made at the top
 * level of a module, or that has a `key`.
 */
export function store<T extends object>(defaults: T, options: StateOptions<NoInfer<T>> = {}): State<T> {
  return stores.declare(defaults, options, options.key ?? (loading && `${loading.name}#${loading.count++}`));
}
