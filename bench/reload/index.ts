// From a save to the new pixels: `dunlin dev` with its real preview window, on a display whose memory is read directly.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { context, version } from "esbuild";
import { createBundler } from "../../bundler/bundle/parts/index.ts";
import { desktopShell } from "../../bundler/native/desktop.ts";
import { ownModule, packageRoot } from "../../bundler/package-root.ts";
import { sourceScript } from "../../scripts/tasks/programs.ts";
import { openVirtualScreen } from "../../scripts/tasks/virtual-screen.ts";
import type { Findings, Options, Row } from "../suite.ts";

const warmUps = 5;
/** The window finishes drawing, and compiling what it has just run, as it would between a person's saves. */
const pauseMs = 500;
const patienceMs = 120_000;
const edited = '<Box align="bottomEnd">';

/**
 * Saves the notes screen with a background that it has not had before, and gives that colour.
 * @param changesImports every other such save imports a widget that the app does not otherwise use
 */
type Save = (changesImports?: boolean) => string;

export async function run({ quick }: Options): Promise<Findings> {
  const samples = quick ? 9 : 31;
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), "dunlin-reload-")));
  try {
    const save = copyNotes(root);
    const entry = join(root, "src", "app.tsx");
    const [toFrame = [], withImports = []] = await timeFrames(root, save, samples);
    const ours = createBundler({ entry, root, link: { repl: true, diagnostics: true } });
    const rebuilds = await timeBuilds(save, samples, ours.build).finally(ours.dispose);
    const esbuild = await bareEsbuild(entry);
    const bare = await timeBuilds(save, samples, esbuild.rebuild).finally(esbuild.dispose);
    const rows = [
      row("From the save to the new pixels", toFrame),
      row("Of which, Dunlin's rebuild", rebuilds),
      row("esbuild's bare rebuild", bare),
      row("To the new pixels, if the save changes the imports from Dunlin", withImports),
    ];
    return {
      method: `esbuild ${version}; the notes app under Xvfb; wall time of ${samples} saves, after ${warmUps} to warm up`,
      tables: [{ title: "Milliseconds", columns: ["Median", "Fastest", "Slowest"], rows }],
      targets: [{ name: "Save to frame, median in ms", value: rows[0]?.values[0] as number, atMost: 200 }],
    };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function copyNotes(root: string): Save {
  for (const name of ["src", "dunlin.config.ts"]) {
    cpSync(join(packageRoot, "examples", "notes", name), join(root, name), { recursive: true });
  }
  const file = join(root, "src", "screens", "notes.tsx");
  const source = readFileSync(file, "utf8");
  if (!source.includes(edited)) throw new Error(`${file} no longer has ${edited}, which this benchmark edits.`);
  let count = 0;
  return (changesImports) => {
    const colour = `#${(0xe0f0a0 + count++).toString(16)}`;
    const extra = changesImports && count % 2 === 0 ? 'import { Slider } from "dunlin"; String(Slider);' : "";
    writeFileSync(file, source.replace(edited, edited.replace(">", ` background="${colour}">`)) + extra);
    return colour;
  };
}

async function timeFrames(root: string, save: Save, samples: number): Promise<number[][]> {
  await desktopShell();
  const screen = await openVirtualScreen();
  const first = save();
  const args = sourceScript("bundler/main.ts", "dev", root, "--host", "127.0.0.1", "--port", "0");
  const env = { ...process.env, DISPLAY: screen.display, DUNLIN_DATA: join(root, ".data") };
  const dev = spawn(process.execPath, args, { env, stdio: ["ignore", "ignore", "inherit"] });
  const closed = once(dev, "close");
  try {
    const place = await until(() => screen.find(first), 200);
    const times = (changesImports: boolean): Promise<number[]> =>
      sample(samples, pauseMs, async () => {
        const colour = save(changesImports);
        await until(() => screen.has(place, colour) || undefined, 1);
      });
    return [await times(false), await times(true)];
  } finally {
    dev.kill();
    await closed;
    await screen.close();
  }
}

function timeBuilds(save: Save, samples: number, build: () => Promise<unknown>): Promise<number[]> {
  return sample(samples, 50, () => {
    save();
    return build();
  });
}

/** The same sources and source map, with no plugin and nothing done to the output. */
function bareEsbuild(entry: string): ReturnType<typeof context> {
  const own = { "": "index", "/device": "device/index", "/jsx-runtime": "jsx-runtime" };
  return context({
    entryPoints: [entry],
    alias: Object.fromEntries(
      Object.entries(own).map(([name, at]) => [`dunlin${name}`, ownModule(`js-runtime/${at}`)]),
    ),
    ...{ jsx: "automatic", jsxImportSource: "dunlin", outfile: "app.js", sourcemap: "external" },
    ...{ bundle: true, write: false },
  });
}

async function sample(samples: number, pause: number, work: () => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  for (let index = 0; index < warmUps + samples; index++) {
    await setTimeout(pause);
    const began = performance.now();
    await work();
    times.push(performance.now() - began);
  }
  return times.slice(warmUps);
}

async function until<T>(look: () => T | undefined, everyMs: number): Promise<T> {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await setTimeout(everyMs)) {
    const found = look();
    if (found !== undefined) return found;
  }
  throw new Error("The preview never showed the saved colour.");
}

function row(name: string, times: readonly number[]): Row {
  const sorted = times.toSorted((a, b) => a - b);
  return { name, values: [sorted[sorted.length >> 1], sorted[0], sorted.at(-1)] as number[] };
}
