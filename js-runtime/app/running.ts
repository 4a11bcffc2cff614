import { type AddressFields, createAddress } from "../events/address.ts";
import { deliverToOwner, drop } from "../events/doorway.ts";
import { Lifetime } from "../events/lifetime.ts";
import { RootNode } from "../generated/nodes.ts";
import { guard } from "../host/errors.ts";
import { log } from "../host/outbox.ts";
import type { Destination } from "../navigation/destinations.ts";
import { type LinkTarget, matchLink } from "../navigation/links.ts";
import { createNavigator } from "../navigation/navigator.ts";
import { Router } from "../navigation/router.ts";
import { startEffect } from "../reactive/effect.ts";
import { platform } from "../reactive/env.ts";
import { ROOT_ID, setProps } from "../view/patches.ts";
import type { Theme } from "../view/theme.ts";
import { checkValue } from "../view/value-checks.ts";
import { kindOf, sameValue } from "../wire/values.ts";
import type { App, AppOptions } from "./app.ts";
import { createOwner, type Owner } from "./owner.ts";

interface Running {
  readonly options: AppOptions;
  readonly router: Router;
  readonly self: Owner;
}

/** Undefined before the app starts, and for good if it fails to. */
export let running: Running | undefined;

export function runningRouter(): Router {
  return (running as Running).router;
}

export function startApp(exported: unknown): void {
  if ((exported as App | undefined)?.kind !== "app") {
    throw new TypeError(`The entry file must "export default app({ ... })", but its default is ${kindOf(exported)}`);
  }
  const { options } = exported as App;
  const navigation = typeof options.navigation === "function" ? options.navigation(platform()) : options.navigation;
  if (navigation?.kind === undefined) {
    throw new TypeError(
      `The app's navigation must be a stack(), tabBar() or drawer(), but it is ${kindOf(navigation)}`,
    );
  }
  const router = new Router(navigation, options.screens ?? []);
  const lifetime = new Lifetime("app", undefined, () => createAddress({ screen: "app", widget: "app", id: "app" }));
  const self = createOwner(lifetime, createNavigator(router, undefined), () => router.visible.surface.top);
  running = { options, router, self };
  followTheme(options.theme);
  if (options.onStart !== undefined) guard(options.onStart, self);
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

export async function openLink({ options, router, self }: Running, url: string): Promise<void> {
  const redirect = (await options.onLink?.(url, self)) as LinkTarget | null | false | undefined;
  if (redirect === null || redirect === false) return;
  const asked = redirect ?? url;
  const target = typeof asked === "string" ? matchLink(options.links ?? {}, asked) : asked;
  if (target === undefined) {
    log("warn", `No link matches ${asked}, so nothing was opened.`);
    return;
  }
  const [to, params] = (Array.isArray(target) ? target : [target]) as [Destination, object?];
  const home = router.registry.homeOf(to);
  // Going to a root would close the screens above it, and one that prevents Back has work to lose.
  if (home === undefined || router.preventsBack(home)) {
    void self.nav.push(to as string, params);
    return;
  }
  // A stack's root is shown in its own stack. Only params make it a new visit.
  self.nav.switchTab(home.name);
  if (Object.keys(params ?? {}).length === 0) self.nav.popToRoot();
  else self.nav.resetTo(to as string, params);
}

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
