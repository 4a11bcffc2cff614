import { concat, isBinary, viewOf } from "./bytes.ts";
import { encodeUtf8, readText } from "./utf8.ts";

const contents = new WeakMap<Blob, Uint8Array>();

/** The bytes of a blob, a buffer or any other value's text. They may be shared, so they must not be changed. */
export function bytesOf(part: unknown): Uint8Array {
  return contents.get(part as Blob) ?? (isBinary(part) ? viewOf(part) : encodeUtf8(`${part}`));
}

export class Blob {
  readonly #type: string;

  constructor(parts: Iterable<unknown> = [], options?: { type?: string }) {
    if (typeof parts !== "object") throw new TypeError("A Blob is made from a list of parts, as in new Blob([text])");
    contents.set(this, concat([...parts].map(bytesOf)));
    const type = `${options?.type ?? ""}`;
    this.#type = /[^ -~]/.test(type) ? "" : type.toLowerCase();
  }

  get size(): number {
    return bytesOf(this).length;
  }

  get type(): string {
    return this.#type;
  }

  get [Symbol.toStringTag](): string {
    return "Blob";
  }

  slice(start?: number, end?: number, type = ""): Blob {
    return new Blob([bytesOf(this).subarray(start, end)], { type });
  }

  async bytes(): Promise<Uint8Array> {
    return bytesOf(this).slice();
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return bytesOf(this).slice().buffer;
  }

  async text(): Promise<string> {
    return readText(bytesOf(this));
  }
}

export class File extends Blob {
  readonly #name: string;
  readonly #lastModified: number;

  constructor(parts: Iterable<unknown>, name: string, options?: { type?: string; lastModified?: number }) {
    if (name === undefined) throw new TypeError("A File needs a name, as in new File([text], name)");
    super(parts, options);
    this.#name = `${name}`;
    this.#lastModified = Number(options?.lastModified ?? Date.now());
  }

  get name(): string {
    return this.#name;
  }

  get lastModified(): number {
    return this.#lastModified;
  }

  override get [Symbol.toStringTag](): string {
    return "File";
  }
}
