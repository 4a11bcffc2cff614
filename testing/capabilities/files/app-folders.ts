import fs from "node:fs";
import { join } from "node:path";
import { DeviceError } from "../../../js-runtime/device/device-error.ts";
import { attempt } from "./volume.ts";

/** What an app's path names. */
export interface Location {
  readonly path: string;
  readonly file: string;
  /** Undefined if there is nothing there. */
  readonly found: fs.Stats | undefined;
  /** Whether it is one of the app's folders, which count as there before they have been made. */
  readonly isTop: boolean;
  readonly isFolder: boolean;
}

const folders = ["documents", "appSupport", "cache", "temp"];
const deviceName = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)/i;
const nameRule =
  'which not every system allows. Use at most 255 bytes, none of \\ : * ? " < > | or control characters, ' +
  "no dot or space at the end, and no device's name such as NUL";

/**
 * Maps an app's path to a file. The rules are the strictest of any platform's, so that a path works on all.
 * @param creating refuses a path that passes through a file, which otherwise just names nothing
 */
export function locate(root: string, path: string, creating = false): Location {
  const [top = "", ...names] = path.split("/").filter(Boolean);
  if (!path.startsWith("/") || !folders.includes(top)) {
    invalid(path, "is not in one of the app's folders. Start it with one from storage.dir");
  }
  const refused = names.find((name) => !isPortable(name));
  if (refused) invalid(path, `has the name "${refused.slice(0, 60)}", ${nameRule}`);
  let file = join(root, top);
  const look = (): fs.Stats | undefined => attempt(path, () => fs.lstatSync(file, { throwIfNoEntry: false }));
  let found = look();
  for (const name of names) {
    if (creating && found?.isFile()) invalid(path, "passes through a file as if it were a folder");
    file = join(file, name);
    found = !found || found.isFile() ? undefined : look();
    if (found?.isSymbolicLink()) invalid(path, "passes through a link, which could lead anywhere");
  }
  const isTop = names.length === 0;
  return { path: ["", top, ...names].join("/"), file, found, isTop, isFolder: isTop || found?.isDirectory() === true };
}

export function invalid(path: string, reason: string): never {
  throw new DeviceError("invalid", `"${path.slice(0, 200)}" ${reason}.`);
}

function isPortable(name: string): boolean {
  return Buffer.byteLength(name) <= 255 && !/[^ -\uffff]|[\\:*?"<>|]|[. ]$/.test(name) && !deviceName.test(name);
}
