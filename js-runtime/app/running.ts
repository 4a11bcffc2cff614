import { type AddressFields, createAddress } from "../events/address.ts";
import { deliverToOwner, drop } from "../events/doorway.ts";
import { Lifetime } from "../events/lifetime.ts";
import { RootNode } from "../generated/nodes.ts";
import { OUTPUT_SNAPSHOT } from "../generated/protocol.ts";
import { guard, report } from "../host/errors.ts";
import { log, send } from "../host/outbox.ts";
import { createNavigator } from "../navigation/navigator.ts";
import { Registry } from "../navigation/registry.ts";
import { Router } from "../navigation/router.ts";
import { deliverLateResult } from "../persistence/late-results.ts";
import { persistence } from "../persistence/options.ts";
import { planRestore, readSnapshot, restorePlaces, restoreVisit } from "../persistence/restore.ts";
import { takeSnapshot } from "../persistence/snapshot.ts";
import { setLoading, stores } from "../persistence/store.ts";
import { startEffect } from "../reactive/effect.ts";
import { platform } from "../reactive/env.ts";
import { ROOT_ID, setProps } from "../view/patches.ts";
import type { Place } from "../view/saved-parts.ts";
import type { Theme } from "../view/theme.ts";
import { checkValue } from "../view/value-checks.ts";
import { kindOf, sameValue } from "../wire/values.ts";
import type { App, AppOptions } from "./app.ts";
import { createOwner, type Owner } from "./owner.ts";

export interface Running {
  readonly options: AppOptions;
  readonly router: Router;
  readonly self: Owner;
  readonly lifetime: Lifetime;
}

/** Undefined before the app starts, and for good if it fails to. */
export let running: Running | undefined;

export function runningRouter(): Router {
  return (running as Running).router;
}

/**
 * @param loadApp evaluates the app's modules, and gives the entry's default export
 * @param params the host's, for the first screen
 */
export async function startApp(
  loadApp: () => unknown,
  bytes: Uint8Array | null | undefined,
  params: unknown,
): Promise<void> {
  const snapshot = bytes ? readSnapshot(bytes) : undefined;
  stores.saved = snapshot?.stores ?? {};
  setLoading("");
  const exported = loadApp() as App | undefined;
  setLoading(undefined);
  if (exported?.kind !== "app") {
    throw new TypeError(`The entry file must "export default app({ ... })", but its default is ${kindOf(exported)}`);
  }
  const { options } = exported;
  const navigation = typeof options.navigation === "function" ? options.navigation(platform()) : options.navigation;
  if (navigation?.kind === undefined) {
    throw new TypeError(
      `The app's navigation must be a stack(), tabBar() or drawer(), but it is ${kindOf(navigation)}`,
    );
  }
  const registry = new Registry(navigation, options.screens ?? []);
  const router = new Router(
    navigation,
    registry,
    params,
    snapshot && (await planRestore(snapshot, registry)),
    restoreVisit,
  );
  const lifetime = new Lifetime("app", undefined, () => createAddress({ screen: "app", widget: "app", id: "app" }));
  const self = createOwner(
    lifetime,
    createNavigator(router, undefined),
    () => router.visible.surface.top,
    snapshot?.app,
  );
  running = { options, router, self, lifetime };
  if (snapshot) restorePlaces(router);
  followTheme(options.theme);
  if (options.onStart !== undefined) guard(options.onStart, self);
}

/** Always answers, with null if there is nothing to save or saving fails, since the host is waiting. */
export function sendSnapshot(durable: boolean, places: readonly (readonly [number, Place])[]): void {
  persistence.flush?.();
  try {
    send([OUTPUT_SNAPSHOT, running ? takeSnapshot(running.router, running.lifetime, durable, new Map(places)) : null]);
  } catch (error) {
    report(error);
    send([OUTPUT_SNAPSHOT, null]);
  }
}

/** The screen that made the call was the visible one, unless it was covered meanwhile or the app made it. */
export function receiveLateResult({ router, lifetime }: Running, method: string, result: unknown): void {
  deliverLateResult([...router.all.reverse().map((visit) => visit.owner), lifetime], method, result);
}

function followTheme(source: AppOptions["theme"]): void {
  let sent: Theme | undefined;
  startEffect(() => {
    const theme = typeof source === "function" ? source() : source;
    DEV: if (theme !== undefined) checkValue(theme, "theme", "The app's theme");
    setProps(ROOT_ID, RootNode, { theme: sent }, { theme });
    sent = theme;
  });
}

export function logUnmatched(url: unknown): void {
  log("warn", `No link matches ${url}, so nothing was opened.`);
}

/** It is replaced in a bundle that mentions `links` or `onLink`. */
export const linking: { open(app: Running, url: string): unknown } = { open: (_, url) => logUnmatched(url) };

/** Delivers an envelope from the host to the owner at its address, in the topmost visit to that screen. */
export function receiveEnvelope({ router }: Running, fields: AddressFields, event: string, payload: unknown): void {
  const address = createAddress(fields);
  let owner = router.all.findLast((visit) => visit.screen.name === address.screen)?.owner;
  for (const id of address.componentPath) {
    const matches = [...(owner?.children ?? [])].filter((child) => sameValue(child.address().id, id));
    const inRow = (child: Lifetime): boolean => sameValue(child.address().instance, address.instance);
    owner = matches.find(inRow) ?? matches[0];
  }
  if (owner === undefined) drop({ address, event, payload }, "there is no such screen or component");
  else deliverToOwner(owner, { address, event, payload });
}
