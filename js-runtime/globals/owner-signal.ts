import { provideSignals } from "../app/owner.ts";
import { AbortController } from "./abort.ts";

/** Gives each owner its `signal`. */
export function install(): void {
  provideSignals((lifetime) => {
    const controller = new AbortController();
    lifetime.onEnd(() => controller.abort());
    return controller.signal as AbortSignal;
  });
}
