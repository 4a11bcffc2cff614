import fs from "node:fs";
import { posix } from "node:path";
import { DeviceError } from "../../../js-runtime/device/device-error.ts";
import type { FileInfo } from "../../../js-runtime/generated/methods.ts";
import type { Limits } from "../../options.ts";
import type { Handler } from "../capability.ts";
import { invalid, type Location, locate } from "./app-folders.ts";
import { attempt, type Volume } from "./volume.ts";

interface Args {
  readonly path: string;
  readonly data: unknown;
  readonly from: string;
  readonly to: string;
}

export function storage(volume: Volume, { messageBytes }: Limits): Record<string, Handler> {
  const existing = (path: string): Location => {
    const location = locate(volume.root, path);
    if (location.found || location.isTop) return location;
    throw new DeviceError("notFound", `There is nothing at "${path}".`);
  };
  const existingFile = (path: string): Location => {
    const location = existing(path);
    return location.found?.isFile() ? location : invalid(path, "is not a file");
  };
  const change = (path: string, action: (destination: Location) => void): string => {
    const destination = locate(volume.root, path, true);
    if (destination.isFolder) invalid(path, "is a folder. Give the path of a file in it");
    attempt(`"${destination.path}"`, () => action(destination));
    return destination.path;
  };
  const read = ({ path }: Args): Uint8Array => {
    const { file, found } = existingFile(path);
    if (found && found.size > messageBytes) {
      const limit = `the limit messageBytes (${messageBytes})`;
      throw new DeviceError("failed", `The ${found.size} bytes of "${path}" pass ${limit}.`);
    }
    return new Uint8Array(attempt(`"${path}"`, () => fs.readFileSync(file)));
  };

  return {
    "storage.list": (args: Args) => {
      const { path, file, found, isFolder } = existing(args.path);
      if (!isFolder) invalid(args.path, "is a file, not a folder");
      const names = found ? attempt(`"${path}"`, () => fs.readdirSync(file)) : [];
      return names.map((name) => `${path}/${name}`).sort();
    },
    "storage.stat": (args: Args): FileInfo => {
      const { path, found, isFolder } = existing(args.path);
      const size = isFolder ? 0 : (found?.size ?? 0);
      return {
        name: posix.basename(path),
        path,
        size,
        modifiedAt: new Date(found?.mtimeMs ?? 0),
        isDirectory: isFolder,
      };
    },
    "storage.read": read,
    "storage.readText": (args: Args) =>
      decodeText(read(args)) ?? invalid(args.path, "is not text in UTF-8 or UTF-16. Use read to get its bytes"),
    "storage.write": ({ path, data }: Args) => {
      if (typeof data !== "string" && !(data instanceof Uint8Array)) {
        throw new DeviceError("invalid", "Expected bytes or a text to write.");
      }
      return change(path, ({ file }) => volume.write(file, data));
    },
    "storage.copy": ({ from, to }: Args) => {
      const source = existingFile(from);
      return change(to, ({ file }) => volume.copy(source.file, file));
    },
    "storage.move": ({ from, to }: Args) => {
      const source = existing(from);
      if (source.isTop) invalid(from, "is one of the app's folders, which cannot be moved");
      if (locate(volume.root, to).path === source.path) return source.path;
      return change(to, ({ path, file, found }) => {
        if (path.startsWith(`${source.path}/`)) invalid(to, "is inside the folder that would move there");
        if (source.isFolder && found) invalid(to, "is a file, which a folder cannot replace");
        volume.move(source.file, file);
      });
    },
    "storage.delete": ({ path }: Args) => {
      const { file, found } = locate(volume.root, path);
      if (found) attempt(`"${path}"`, () => volume.delete(file));
    },
  };
}

/** UTF-8, or UTF-16 after a byte-order mark, without the mark. Undefined if the bytes are neither. */
function decodeText(bytes: Uint8Array): string | undefined {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
