// Draws each widget's demo from the gallery, and saves it for the widget reference. Names as arguments limit it to those.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { packageRoot } from "../bundler/package-root.ts";
import { widgets } from "../schema/widgets/index.ts";
import { boundsOf, hold, letGo } from "../testing/compose/probe.ts";
import { type App, launch } from "../testing/index.ts";

type Area = Readonly<Record<"x" | "y" | "width" | "height", number>>;

const size = { width: 390, height: 640 };
/** The compose host's pixels to the dp. A picture has one. */
const density = 2;
const margin = 8;
const folder = join(packageRoot, "docs", "generated", "pictures");

/** Brings out what the demo hides at first, and gives the part of the window that then shows it. */
async function pose(app: App, name: string): Promise<Area> {
  const { x, y, width, height } = await boundsOf(app, "stage");
  const stage = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
  const tree = await app.tree();
  if (tree.includes(`#pull-${name}`)) await app.swipe(`pull-${name}`, "down");
  if (tree.includes(`#hold-${name}`)) await hold(app, `hold-${name}`);
  if (!tree.includes(`#open-${name}`)) return stage;
  await app.tap(`open-${name}`);
  return { x: 0, y: 0, ...size };
}

/** Each pixel is the mean of those that it stands for. */
function shrunk(shot: PNG, area: Area): Buffer {
  const [left, top] = [Math.round(area.x), Math.round(area.y)];
  const picture = new PNG({
    width: Math.round(area.width),
    height: Math.min(Math.round(area.height), size.height - top),
  });
  for (let at = 0; at < picture.data.length; at++) {
    const [x, y] = [left + ((at >> 2) % picture.width), top + Math.floor((at >> 2) / picture.width)];
    let sum = 0;
    for (let i = 0; i < density ** 2; i++) {
      const pixel = (y * density + Math.floor(i / density)) * shot.width + x * density + (i % density);
      sum += shot.data[pixel * 4 + (at % 4)] ?? 0;
    }
    picture.data[at] = Math.round(sum / density ** 2);
  }
  return PNG.sync.write(picture, { colorType: 2, deflateStrategy: 0 });
}

const all = widgets.filter(({ internal }) => !internal).map(({ name }) => name);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no widget "${unknown}". Give names such as Button, or none for all.`);
  process.exit(1);
}

const scratch = mkdtempSync(join(tmpdir(), "dunlin-pictures-"));
const app = await launch(join(packageRoot, "examples", "gallery", "src", "app.tsx"), { host: "compose", size });
try {
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    await app.openLink(`/widget/${name}`);
    const area = await pose(app, name);
    const shot = join(scratch, "shot.png");
    await app.screenshot(shot);
    writeFileSync(join(folder, `${name}.png`), shrunk(PNG.sync.read(readFileSync(shot)), area));
    await letGo(app);
    while ((await app.stack()).length > 1) await app.back();
  }
} finally {
  await app.close();
  rmSync(scratch, { recursive: true, force: true });
}
