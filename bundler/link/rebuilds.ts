import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Bundle } from "../bundle/index.ts";
import { createBundler } from "../bundle/parts/index.ts";
import { bundleOptions } from "../config/bundle-options.ts";
import type { ConfiguredProject } from "../config/project.ts";
import { SourceWatcher } from "./watch.ts";

export interface RebuildEvents {
  /** @param savedAt when the change that led to it was noticed, by `performance.now` */
  onBuilt(bundle: Bundle, savedAt: number): void;
  onFailed(error: unknown): void;
  onWarning(text: string): void;
}

/** A save is often several writes. */
const settleMs = 4;

/** A half-written file fails to build. If more of it comes within this time, nobody hears of that. */
const doubtMs = 40;

/** Builds now, and after each save. A build that a save overtakes is not reported. Gives a function that stops it. */
export function rebuildOnSave(project: ConfiguredProject, events: RebuildEvents): () => Promise<void> {
  const { root } = project;
  const bundler = createBundler(bundleOptions(project, false));
  let savedAt: number | undefined;
  let working: Promise<void> | undefined;
  let stopped = false;

  async function work(): Promise<void> {
    while (savedAt !== undefined && !stopped) {
      await setTimeout(settleMs);
      const since = savedAt;
      savedAt = undefined;
      const isCurrent = (): boolean => savedAt === undefined && !stopped;
      try {
        const built = await bundler.build();
        if (isCurrent()) events.onBuilt(built, since);
        if (!stopped) watcher.include(sourceFiles(built, root));
      } catch (error) {
        await setTimeout(doubtMs);
        if (isCurrent()) events.onFailed(error);
      }
    }
    working = undefined;
  }

  function changed(file?: string): void {
    if (file === join(root, "dunlin.config.ts")) {
      events.onWarning("dunlin.config.ts has changed. Start dunlin dev again for that to take effect.");
      return;
    }
    savedAt ??= performance.now();
    working ??= work();
  }

  const watcher = new SourceWatcher(root, changed, (error) =>
    events.onWarning(`Some saves will be missed, since a folder cannot be watched: ${error.message}`),
  );
  changed();
  return async () => {
    stopped = true;
    watcher.close();
    await working;
    await bundler.dispose();
  };
}

function sourceFiles({ modules, assets }: Bundle, root: string): string[] {
  const names = [...modules.map(({ name }) => name), ...assets.map(({ source }) => source)];
  return names.filter((name) => !/^(dunlin|node_modules)\//.test(name)).map((name) => resolve(root, name));
}
