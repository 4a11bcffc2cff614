import { fileURLToPath } from "node:url";
import { type App, type HostName, type LaunchOptions, launch } from "dunlin/testing";
import { afterEach, describe } from "mocha";

export const allHosts: readonly HostName[] = ["node", "quickjs", "compose"];

export function appFile(name: string): string {
  return fileURLToPath(new URL(`apps/${name}`, import.meta.url));
}

/** Launches the gallery, or another of the apps, at the screen that a link names. The app is closed after the test. */
type Open = (link?: string, options?: LaunchOptions, file?: string) => Promise<App>;

export function describeOn(
  hosts: readonly HostName[],
  title: string,
  body: (open: Open, host: HostName) => void,
): void {
  for (const host of hosts) {
    describe(`${title}, on ${host}`, function () {
      // The first launch may have to compile the shell.
      if (host === "compose") this.timeout(900_000);
      const apps: App[] = [];
      afterEach(() => Promise.all(apps.splice(0).map((app) => app.close())));
      body(async (link, options, file = "gallery.tsx") => {
        const app = await launch(appFile(file), { host, link: link && `/${link}`, ...options });
        apps.push(app);
        return app;
      }, host);
    });
  }
}
