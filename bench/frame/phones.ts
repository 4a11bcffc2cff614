import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Ask, withJvm } from "../jvm.ts";
import { buildApp } from "../shell/builds.ts";
import { frameProgram } from "./program.ts";

/** In µs: by the clock, and the CPU time of each thread. */
export interface Cost {
  readonly elapsed: number;
  readonly ui: number;
  readonly engine: number;
}

/** The cost of the mean frame, and two counts of frames. */
export interface Fling extends Cost {
  readonly withPlaceholder: number;
  readonly late: number;
}

function costOf(words: readonly string[]): Cost {
  const [elapsed = 0, ui = 0, engine = 0] = words.map((nanos) => Number(nanos) / 1000);
  return { elapsed, ui, engine };
}

/** One contender's screens. `Phone.kt` says what each method does. */
export class Phone {
  readonly name: string;
  readonly #ask: Ask;

  constructor(name: string, ask: Ask) {
    this.name = name;
    this.#ask = (...words) => ask(name, ...words);
  }

  async settle(): Promise<void> {
    await this.#ask("settle");
  }

  async tap(label: string, expected: string): Promise<Cost> {
    return costOf(await this.#ask("tap", Buffer.from(label), Buffer.from(expected)));
  }

  /** Taps, and lets the screen come to rest. */
  async go(label: string, expected: string): Promise<Cost> {
    const cost = await this.tap(label, expected);
    await this.settle();
    return cost;
  }

  async frames(count: number): Promise<Cost> {
    return costOf(await this.#ask("frames", count));
  }

  async fling(speed: number, frames: number): Promise<Fling> {
    const words = await this.#ask("fling", speed, frames);
    await this.settle();
    return { ...costOf(words), withPlaceholder: Number(words[3]), late: Number(words[4]) };
  }

  async texts(): Promise<string> {
    return (await this.#bytes("texts")).toString();
  }

  png(): Promise<Buffer> {
    return this.#bytes("png");
  }

  async #bytes(verb: string): Promise<Buffer> {
    return Buffer.from((await this.#ask(verb))[0] ?? "", "base64");
  }
}

export type Phones = readonly [own: Phone, compose: Phone];

/** `FloorContender.kt` says what the floor is. */
export type Contender = "Dunlin" | "Floor";

/** Starts a JVM that shows the first screens of a contender and of hand-written Compose, for as long as `use` runs. */
export async function withPhones<T>(own: Contender, use: (phones: Phones) => Promise<T>): Promise<T> {
  const { java, args } = await frameProgram();
  const folder = mkdtempSync(join(tmpdir(), "dunlin-frame-"));
  try {
    writeFileSync(join(folder, "app.js"), await buildApp("Dunlin", "screens"));
    return await withJvm(java, [...args, folder, own], async (ask) => {
      const phones = [new Phone(own, ask), new Phone("Compose", ask)] as const;
      for (const phone of phones) await phone.settle();
      return use(phones);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Throws unless both show the same texts and the same pixels. */
export async function checkAlike(phones: Phones): Promise<void> {
  const shown = [];
  for (const phone of phones) shown.push({ name: phone.name, txt: await phone.texts(), png: await phone.png() });
  const [first] = shown;
  if (shown.every(({ txt, png }) => txt === first?.txt && png.equals(first.png))) return;
  const folder = mkdtempSync(join(tmpdir(), "dunlin-frame-"));
  for (const each of shown) {
    for (const kind of ["txt", "png"] as const) writeFileSync(join(folder, `${each.name}.${kind}`), each[kind]);
  }
  throw new Error(`The contenders draw different screens. Compare the files in ${folder}.`);
}
