// Runs the case that a link names, and logs how it went.

import { app, screen, stack } from "dunlin";
import { topics } from "./cases/index.ts";

export default app({
  navigation: stack("main", { root: screen("main", () => () => null) }),
  async onLink(url) {
    const [topic, title] = JSON.parse(decodeURIComponent(url.slice(1))) as [string, string];
    const run = topics[topic]?.[title] as () => unknown;
    await run();
    console.log("passed");
    return null;
  },
});
