// The specs in this folder run on every host. Each holds its app as text, beside what it expects of it.

import { join } from "node:path";
import * as dunlin from "dunlin";
import { type App, type LaunchOptions, launch } from "dunlin/testing";
import { afterEach } from "mocha";
import { type Files, folderWith } from "../bundler/scratch.ts";

export const host = process.env.DUNLIN_HOST || "node";

const imports = `import { ${Object.keys(dunlin).join(", ")} } from "dunlin";`;
const oneScreen = 'export default app({ navigation: stack("main", { root: Main }) });';
const open: App[] = [];

afterEach(() => Promise.all(open.splice(0).map((app) => app.close())));

/**
 * Writes `source` as `app.tsx`, with all of Dunlin imported on its first line, and gives its path.
 * If it has no default export, it must define the screen `Main`.
 */
export function entryOf(source: string, files: Files = {}) {
  const whole = `${imports}${source}\n${source.includes("export default") ? "" : oneScreen}`;
  return join(folderWith({ ...files, "app.tsx": whole }), "app.tsx");
}

/** Launches `source`, and closes it after the test. */
export async function run(source: string, options: LaunchOptions = {}, files: Files = {}) {
  const app = await launch(entryOf(source, files), options);
  open.push(app);
  return app;
}

/** Launches an app that runs `code` as it loads, and shows nothing. */
export const runScript = (code: string, options: LaunchOptions = {}) =>
  run(`${code}; const Main = screen("main", () => () => null);`, options);

/** For `app.send`, to reach the `onEvent` of the screen `Main`. */
export const toMain = { screen: "main", widget: "test", id: 0 };

/** What has been logged since the last call. */
export const takeLogs = (app: App) => app.logs.splice(0);

export const takeMessages = (app: App) => app.takeErrors().map((error) => error.message);
