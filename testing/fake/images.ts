import { readFile } from "node:fs/promises";
import { pixelSize } from "../../bundler/bundle/assets.ts";
import { invalid, locate } from "../capabilities/files/app-folders.ts";
import type { Start } from "../host.ts";
import { listens, type TreeNode } from "../tree/node.ts";
import type { Changes } from "../tree/transaction.ts";
import type { Tree } from "../tree/tree.ts";
import { isShown } from "../tree/visible.ts";
import type { Outbox } from "./outbox.ts";

const patienceMs = 10_000;

/** Tells each Image that listens whether its source holds a picture. Only the picture's header is read. */
export class Images {
  readonly #tree: Tree;
  readonly #outbox: Outbox;
  readonly #start: Start;
  readonly #unloaded = new Set<TreeNode>();

  constructor(tree: Tree, outbox: Outbox, start: Start) {
    this.#tree = tree;
    this.#outbox = outbox;
    this.#start = start;
  }

  committed({ created, set }: Changes): void {
    const changed = [...set].flatMap(([node, names]) => (names.includes("src") ? [node] : []));
    for (const node of [...created, ...changed]) if (node.kind.name === "image") this.#unloaded.add(node);
  }

  /** Loads those that are on show. */
  async load(): Promise<void> {
    for (const node of this.#unloaded) {
      const exists = this.#tree.node(node.id) !== undefined;
      if (exists && !isShown(node)) continue;
      this.#unloaded.delete(node);
      const src = node.props.src as string | { image: string } | undefined;
      if (!exists || src === undefined || !(listens(node, "onLoad") || listens(node, "onError"))) continue;
      const name = typeof src === "string" ? src : src.image;
      try {
        const content = typeof src === "string" ? await this.#read(src) : this.#start.bundle.assets[name];
        if (!content) throw new Error("there is no such file");
        if (!pixelSize(content)) throw new Error("it is not a PNG, JPEG, WebP or GIF image");
        this.#outbox.event(node, "onLoad");
      } catch (error) {
        this.#outbox.event(node, "onError", `The image "${name}" could not be loaded: ${(error as Error).message}`);
      }
    }
  }

  async #read(src: string): Promise<Uint8Array | undefined> {
    if (src.startsWith("/")) {
      const { file, found } = locate(this.#start.dataDir, src);
      if (found && !found.isFile()) invalid(src, "is not a file");
      return found ? readFile(file) : undefined;
    }
    if (!/^https?:\/\//i.test(src)) {
      throw new Error("it is not a path in the app's folders, nor an http or https URL. Import a file of the project");
    }
    const response = await fetch(src, { signal: AbortSignal.timeout(patienceMs) });
    const content = new Uint8Array(await response.arrayBuffer());
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return content;
  }
}
