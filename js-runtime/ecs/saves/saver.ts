import { kv } from "../../device/kv.ts";
import { checkOptions } from "../options.ts";
import { failure, inApp } from "../surroundings.ts";
import type { Save } from "./format.ts";
import { parseSave } from "./read.ts";

export interface SaveAdapter {
  /** Null only if nothing was ever saved. If there is a save that cannot be read, it must throw or reject. */
  load(): string | null | Promise<string | null>;
  /** Replaces the save, whole or not at all. It is not called again until it has settled. */
  save(text: string): void | Promise<void>;
}

export interface SaveOptions {
  /** The key in `kv`, after `dunlin.ecs.`. Each world of an app needs its own. Default: `"world"`. */
  readonly key?: string;
  /** Default: the device's storage in an app. In plain Node, nothing is kept. */
  readonly adapter?: SaveAdapter;
  /** Raise it when an older save no longer fits the components. Default: 1. */
  readonly version?: number;
  /** Turns what an older version saved into this version's. It may change `save` and return it. */
  migrate?(save: Save, version: number): Save;
}

function defaultAdapter(key: string): SaveAdapter {
  const name = `dunlin.ecs.${key}`;
  return {
    load: () => (inApp() ? kv.get<string>(name) : null),
    save: (text) => (inApp() ? kv.set(name, text) : undefined),
  };
}

/** Loads one world's save, and writes it when it differs, one write after another. */
export class Saver {
  readonly version: number;
  readonly #options: SaveOptions;
  readonly #adapter: SaveAdapter;
  /** What the adapter is known to hold. */
  #stored: string | null = null;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(options: SaveOptions) {
    checkOptions(options, ["key", "adapter", "version", "migrate"], "A world's saves");
    const { key = "world", version = 1, adapter = defaultAdapter(key) } = options;
    if (!Number.isInteger(version)) throw new TypeError("The version of a world's saves must be a whole number.");
    this.version = version;
    this.#options = options;
    this.#adapter = adapter;
  }

  /** Says whether there was a save to give to `restore`. */
  async load(restore: (save: Save) => void): Promise<boolean> {
    try {
      const text = await this.#adapter.load();
      if (text !== null) restore(parseSave(text, this.version, this.#options.migrate));
      this.#stored = text;
      return text !== null;
    } catch (error) {
      throw failure("The world's save cannot be read, and has been left as it is", error);
    }
  }

  /** Calls `write` at once, so the save is of the world as it is now. */
  async save(write: () => string): Promise<void> {
    try {
      const text = write();
      const done = this.#writing.then(async () => {
        if (text === this.#stored) return;
        this.#stored = null;
        await this.#adapter.save(text);
        this.#stored = text;
      });
      this.#writing = done.catch(() => {});
      await done;
    } catch (error) {
      throw failure("The world could not be saved", error);
    }
  }
}
