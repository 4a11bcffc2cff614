import { guard } from "../host/errors.ts";
import { log } from "../host/outbox.ts";
import { checkSettling, Lane } from "../reactive/lane.ts";
import type { Destination, Navigator, ResetOptions } from "./destinations.ts";
import type { Router } from "./router.ts";
import type { Visit } from "./visit.ts";

export const requests: Lane<() => void> = new Lane<() => void>([], guard);

/**
 * Destinations are looked up at once, so that a wrong one throws at the caller's line.
 * @param from the screen that asks, which may do so only while it is visible; undefined for the app
 */
export function createNavigator(router: Router, from: Visit | undefined): Navigator {
  const { registry } = router;
  const request = (change: () => void): boolean => {
    const allowed = from === undefined || from === router.visible;
    if (allowed) {
      checkSettling();
      requests.waiting.push(change);
    } else {
      DEV: log("debug", `Ignored a navigation from the screen "${from.screen.name}", which is not visible.`);
    }
    return allowed;
  };
  return {
    push(to: Destination, params?: unknown): Promise<never> {
      const screen = registry.screen(to);
      let resolve: (result: unknown) => void = () => {};
      const result = new Promise((settle) => {
        resolve = settle;
      });
      const accepted = request(() => {
        Object.assign(router.push(screen, params), { pusher: from, resolve });
      });
      if (!accepted) resolve(undefined);
      return result as Promise<never>;
    },
    pop: (result) => void request(() => router.pop(result)),
    popTo(to) {
      const screen = registry.screen(to);
      request(() => router.popTo(screen));
    },
    popToRoot: () => void request(() => router.popToRoot()),
    resetTo(to: Destination, params?: unknown, options?: ResetOptions) {
      registry.screen(to);
      request(() => router.resetTo(to, params, options?.all === true));
    },
    switchTab(name) {
      const stack = registry.stack(name);
      request(() => router.switchTab(stack));
    },
  };
}
