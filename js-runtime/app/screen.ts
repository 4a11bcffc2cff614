import type { Stop } from "../events/lifetime.ts";
import { expectFunction } from "../host/errors.ts";
import { log } from "../host/outbox.ts";
import type { BarSettings } from "../navigation/bar.ts";
import type { NoParams, Screen } from "../navigation/destinations.ts";
import { createNavigator } from "../navigation/navigator.ts";
import { expectScreen, type Moment, ScreenDefinition, type Visit } from "../navigation/visit.ts";
import { savedStates } from "../persistence/restore.ts";
import { setLoading } from "../persistence/store.ts";
import type { Child } from "../view/element.ts";
import { createOwner, type Owner } from "./owner.ts";
import { runningRouter } from "./running.ts";

/** The `self` of a screen that is opened with `Params`, and may give a `Result` to `pop`. */
export interface Self<Params = NoParams, Result = undefined> extends Owner<Result>, BarSettings {
  readonly params: Readonly<Params>;
  /** Each time it becomes the visible screen, the first included. */
  onShow(handler: () => void): Stop;
  /** Each time it is covered, its tab is left, or it is closed while visible. */
  onHide(handler: () => void): Stop;
  /** When the user tries to go back while `preventBack` is set. */
  onBackAttempt(handler: () => void): Stop;
}

/** For development: stands in for params that were not given, and warns when one is read. */
function absentParams(screenName: string): object {
  let warned = false;
  return new Proxy(
    {},
    {
      get(target, name) {
        if (!warned && typeof name === "string" && !(name in target) && name !== "toJSON") {
          warned = true;
          const advice = "Pass its params, or {} if all are optional.";
          log("warn", `The screen "${screenName}" reads the param "${name}", but its params are missing. ${advice}`);
        }
        return Reflect.get(target, name);
      },
    },
  );
}

function createSelf(visit: Visit): Self<unknown, unknown> {
  const { owner, bar } = visit;
  const on =
    (moment: Moment) =>
    (handler: () => void): Stop => {
      DEV: expectFunction(handler, "A screen's handler");
      return owner.own(() => visit.on(moment, handler));
    };
  let params = visit.params ?? {};
  DEV: if (visit.params === undefined && !visit.isRoot) params = absentParams(visit.screen.name);
  const self = createOwner(
    owner,
    createNavigator(runningRouter(), visit),
    () => visit.surface.top,
    savedStates.get(visit),
  );
  savedStates.delete(visit);
  Object.assign(self, { params, onShow: on("show"), onHide: on("hide"), onBackAttempt: on("backAttempt") });
  for (const name of ["title", "actions", "preventBack"] as const) {
    Object.defineProperty(self, name, { get: () => bar.get(name), set: (value) => bar.set(name, value) });
  }
  return self as Self<unknown, unknown>;
}

/** A destination. `setup` runs once for each visit, and returns the render function. */
export function screen<Params = NoParams, Result = undefined>(
  name: string,
  setup: (self: Self<Params, Result>) => () => Child,
): Screen<Params, Result> {
  DEV: expectFunction(setup, `The setup of the screen "${name}"`);
  return new ScreenDefinition(name, (visit) => setup(createSelf(visit) as Self<Params, Result>)) as never;
}

/** A screen whose module is evaluated on first use. The module's default export is the screen. */
export function lazy<Params = NoParams, Result = undefined>(
  name: string,
  load: () => Promise<{ readonly default: Screen<Params, Result> } | Screen<Params, Result>>,
): Screen<Params, Result> {
  DEV: expectFunction(load, `The loader of the screen "${name}"`);
  const definition = new ScreenDefinition(name, undefined, async () => {
    setLoading(name);
    const module = await load().finally(() => setLoading(undefined));
    const loaded = expectScreen("default" in module ? module.default : module, `The default export for "${name}"`);
    if (loaded.start === undefined) await loaded.load?.();
    definition.start = loaded.start;
  });
  return definition as never;
}
