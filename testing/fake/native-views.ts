import type { Changes } from "../tree/transaction.ts";

/** An app registers its views in Kotlin or Swift, so no test host has them. Each name is reported once, as in a shell. */
export function nativeViewWarnings(warn: (text: string) => void): (changes: Changes) => void {
  const reported = new Set<unknown>();
  return ({ created, set }) => {
    for (const { kind, props } of [...created, ...[...set].map(([node]) => node)]) {
      if (kind.name !== "native_view" || reported.has(props.name)) continue;
      reported.add(props.name);
      warn(`No native view is registered as "${props.name}", so a placeholder stands in for it.`);
    }
  };
}
