import type { Destination } from "../navigation/destinations.ts";
import { type LinkTarget, matchLink } from "../navigation/links.ts";
import { linking, logUnmatched, type Running } from "./running.ts";

async function openLink({ options, router, self }: Running, url: string): Promise<void> {
  const redirect = (await options.onLink?.(url, self)) as LinkTarget | null | false | undefined;
  if (redirect === null || redirect === false) return;
  const asked = redirect ?? url;
  const target = typeof asked === "string" ? matchLink(options.links ?? {}, asked) : asked;
  if (target === undefined) {
    logUnmatched(asked);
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

export function install(): void {
  linking.open = openLink;
}
