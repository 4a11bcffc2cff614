import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { DeviceError } from "../../../js-runtime/device/device-error.ts";
import { decode, encode } from "../../../js-runtime/wire/index.ts";
import { attempt, type Volume } from "./volume.ts";

const magic = "dunlin";
const version = 1;
const headBytes = 12;
const checksumBytes = 32;
const damaged = "is damaged and cannot be read";

/** Values by key, one to a file, as `docs/storage-format.md` describes. */
export class Records {
  readonly #volume: Volume;
  readonly #folder: string;

  constructor(volume: Volume, name: string) {
    this.#volume = volume;
    this.#folder = join(volume.root, name);
  }

  read(key: string): unknown {
    const bytes = attempt(subject(key), () => unlessAbsent(() => fs.readFileSync(this.#fileOf(key))));
    if (!bytes) return null;
    const head = headOf(bytes) ?? refuse(key, damaged);
    if (head.version > version) refuse(key, "was saved by a newer version of Dunlin. Update the app");
    const whole = sha256(bytes.subarray(0, -checksumBytes)).equals(bytes.subarray(-checksumBytes));
    if (!whole || head.version !== version || !head.key.equals(Buffer.from(key))) refuse(key, damaged);
    try {
      return decode(new Uint8Array(bytes.subarray(headBytes + head.key.length, -checksumBytes)));
    } catch {
      return refuse(key, damaged);
    }
  }

  write(key: string, value: unknown): void {
    // What cannot be read may still be wanted, so this throws rather than replace it.
    this.read(key);
    const head = Buffer.alloc(headBytes);
    head.write(magic);
    head.writeUInt16BE(version, 6);
    head.writeUInt32BE(Buffer.byteLength(key), 8);
    const record = Buffer.concat([head, Buffer.from(key), encode(value ?? null)]);
    attempt(subject(key), () => this.#volume.write(this.#fileOf(key), Buffer.concat([record, sha256(record)])));
  }

  delete(key: string): void {
    attempt(subject(key), () => this.#volume.delete(this.#fileOf(key)));
  }

  /** A record that cannot be read is listed too, as long as its key can be. */
  keys(): string[] {
    const names = attempt("the list of keys", () => unlessAbsent(() => fs.readdirSync(this.#folder))) ?? [];
    return names.flatMap((name) => this.#keyIn(name) ?? []).sort();
  }

  #keyIn(name: string): string | undefined {
    try {
      const key = headOf(fs.readFileSync(join(this.#folder, name)))?.key;
      return key && sha256(key).toString("hex") === name ? key.toString() : undefined;
    } catch {
      return undefined;
    }
  }

  #fileOf(key: string): string {
    return join(this.#folder, sha256(key).toString("hex"));
  }
}

function headOf(bytes: Buffer): { version: number; key: Buffer } | undefined {
  if (bytes.length < headBytes || bytes.toString("latin1", 0, magic.length) !== magic) return undefined;
  const end = headBytes + bytes.readUInt32BE(8);
  return end <= bytes.length ? { version: bytes.readUInt16BE(6), key: bytes.subarray(headBytes, end) } : undefined;
}

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function sha256(data: string | Uint8Array): Buffer {
  return createHash("sha256").update(data).digest();
}

function subject(key: string): string {
  return `the key "${key.slice(0, 100)}"`;
}

function refuse(key: string, reason: string): never {
  throw new DeviceError("failed", `The value of ${subject(key)} ${reason}. It has been left as it is.`);
}
