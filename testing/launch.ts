import type { App } from "./app.ts";
import { ComposeHost } from "./compose/compose-host.ts";
import { Driver } from "./driver/driver.ts";
import { Lifecycle } from "./driver/lifecycle.ts";
import { startNodeEngine } from "./engines/node.ts";
import { startQuickJsEngine } from "./engines/quickjs.ts";
import { FakeHost } from "./fake/fake-host.ts";
import type { Host, Start } from "./host.ts";
import { type LaunchOptions, settingsFrom } from "./options.ts";

/**
 * Bundles the app whose entry file is given, relative to the working directory, and runs it until it is idle.
 * It rejects if the app cannot be built. If the app fails as it starts, it resolves, and `takeErrors` has the reason.
 */
export async function launch(entry: string, options: LaunchOptions = {}): Promise<App> {
  return new Driver(await Lifecycle.launch(entry, settingsFrom(options), startHost));
}

function startHost(start: Start): Promise<Host> {
  const { host } = start.settings;
  if (host === "compose") return ComposeHost.start(start);
  return FakeHost.start(host === "node" ? startNodeEngine : startQuickJsEngine, start);
}
