import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { DeviceError } from "../../../js-runtime/device/device-error.ts";

/** Makes atomic and durable changes below a folder. Each is prepared out of sight, and takes effect by one rename. */
export class Volume {
  readonly root: string;
  #swept = false;

  constructor(root: string) {
    this.root = root;
  }

  write(file: string, content: Uint8Array | string): void {
    this.#replace(file, (staged) => fs.writeFileSync(staged, content));
  }

  copy(from: string, to: string): void {
    this.#replace(to, (staged) => fs.copyFileSync(from, staged));
  }

  move(from: string, to: string): void {
    makeFolder(dirname(to));
    fs.renameSync(from, to);
    syncFolder(dirname(to));
  }

  delete(path: string): void {
    const found = fs.lstatSync(path, { throwIfNoEntry: false });
    if (!found) return;
    const staged = found.isDirectory() ? this.#stagedPath() : undefined;
    if (staged) fs.renameSync(path, staged);
    else fs.unlinkSync(path);
    syncFolder(dirname(path));
    if (staged) discard(staged);
  }

  #replace(target: string, prepare: (staged: string) => void): void {
    const staged = this.#stagedPath();
    try {
      prepare(staged);
      sync(staged, "r+");
      this.move(staged, target);
    } catch (error) {
      discard(staged);
      throw error;
    }
  }

  #stagedPath(): string {
    const staging = join(this.root, "staging");
    makeFolder(staging);
    if (!this.#swept) for (const name of fs.readdirSync(staging)) discard(join(staging, name));
    this.#swept = true;
    return join(staging, randomUUID());
  }
}

/** Turns a failure of the disk into a `DeviceError` that names the subject. */
export function attempt<T>(subject: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof DeviceError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    const full = code === "ENOSPC" || code === "EDQUOT";
    const reason = full ? "the disk is full. Free some space and try again" : message;
    throw new DeviceError(full ? "noSpace" : "failed", `The disk failed at ${subject}: ${reason}.`);
  }
}

function makeFolder(folder: string): void {
  if (fs.existsSync(folder)) return;
  makeFolder(dirname(folder));
  fs.mkdirSync(folder);
  syncFolder(dirname(folder));
}

function sync(path: string, flags: string): void {
  const descriptor = fs.openSync(path, flags);
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function syncFolder(folder: string): void {
  try {
    sync(folder, "r");
  } catch {
    // Windows cannot sync a folder, and nor can some file systems.
  }
}

function discard(staged: string): void {
  try {
    fs.rmSync(staged, { recursive: true, force: true });
  } catch {
    // The next engine sweeps it up.
  }
}
