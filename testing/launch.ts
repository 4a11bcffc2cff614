import type { App } from "./app.ts";
import { bundleFor } from "./bundles.ts";
import { ComposeHost } from "./compose/compose-host.ts";
import { Driver } from "./driver/driver.ts";
import { startNodeEngine } from "./engines/node.ts";
import { startQuickJsEngine } from "./engines/quickjs.ts";
import { FakeHost } from "./fake/fake-host.ts";
import type { Host } from "./host.ts";
import { Journal } from "./journal.ts";
import { type LaunchOptions, type Settings, settingsFrom } from "./options.ts";

/**
 * Bundles the app whose entry file is given, relative to the working directory, and runs it until it is idle.
 * It rejects if the app cannot be built. If the app fails as it starts, it resolves, and `takeErrors` has the reason.
 */
export async function launch(entry: string, options: LaunchOptions = {}): Promise<App> {
  const settings = settingsFrom(options);
  const journal = new Journal();
  return new Driver(await startHost(entry, settings, journal), journal);
}

async function startHost(entry: string, settings: Settings, journal: Journal): Promise<Host> {
  const bundle = await bundleFor(entry, settings);
  if (settings.host === "compose") return ComposeHost.start(bundle, settings, journal);
  const startEngine = settings.host === "node" ? startNodeEngine : startQuickJsEngine;
  return FakeHost.start(await startEngine(bundle, settings.limits), bundle, settings, journal);
}
