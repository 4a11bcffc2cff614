// Drives the app through the real shell with no display, and saves screenshots in the folder that it is given.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { launch } from "dunlin/testing";

const folder = process.argv[2] ?? ".";
const app = await launch(fileURLToPath(new URL("src/app.tsx", import.meta.url)), { host: "compose" });
const save = (name: string): Promise<void> => app.screenshot(join(folder, `${name}.png`));

await save("1-notes");
await app.tap("new");
await app.type("title", "Weekend plans\n");
await app.type("body", "Market at eight, then the ferry.\nPack a flask and the bird book.");
await app.tap("blue");
await save("2-editor");
await app.tap("save");
await app.type("search", "the");
await save("3-search");
await app.clear("search");
await app.tap("Settings");
await save("4-settings");
await app.tap("Dark");
await app.tap("Notes");
await save("5-dark");
await app.close();
