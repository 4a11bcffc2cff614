// Generated from schema/ by `npm run generate`. Do not edit.

import type { Method } from "../device/method.ts";

export type DeviceErrorCode =
  "denied" | "unavailable" | "undeclared" | "notFound" | "noSpace" | "invalid" | "busy" | "failed";

/** A file or a folder. */
export interface FileInfo {
  /** The last segment of its path. */
  readonly name: string;
  /** A path below one of the app's folders. */
  readonly path: string;
  /** In bytes; 0 for a folder. */
  readonly size: number;
  /** When it was last written. */
  readonly modifiedAt: Date;
  /** Whether it is a folder. */
  readonly isDirectory: boolean;
}

/** The paths of a folder's entries, sorted. */
export const storageList: Method<{ readonly path: string }, readonly string[]> = { id: 1, name: "storage.list" };

/** Describes a file or a folder. */
export const storageStat: Method<{ readonly path: string }, FileInfo> = { id: 2, name: "storage.stat" };

/** A file's bytes. */
export const storageRead: Method<{ readonly path: string }, Uint8Array> = { id: 3, name: "storage.read" };

/** A file's text: UTF-8, or UTF-16 after a byte-order mark, which is left out. */
export const storageReadText: Method<{ readonly path: string }, string> = { id: 4, name: "storage.readText" };

/** Replaces a file, and gives its path. */
export const storageWrite: Method<{ readonly path: string; readonly data: unknown }, string> = {
  id: 5,
  name: "storage.write",
};

/** Copies a file, in place of any at the destination, and gives that path. */
export const storageCopy: Method<{ readonly from: string; readonly to: string }, string> = {
  id: 6,
  name: "storage.copy",
};

/** Moves a folder, or a file in place of any at the destination, and gives that path. */
export const storageMove: Method<{ readonly from: string; readonly to: string }, string> = {
  id: 7,
  name: "storage.move",
};

/** Deletes a file, or a folder with all in it. It is no error if there is none. */
export const storageDelete: Method<{ readonly path: string }, null> = { id: 8, name: "storage.delete" };

/** The value, or null if there is none. One that cannot be read is an error. */
export const kvGet: Method<{ readonly key: string }, unknown> = { id: 10, name: "kv.get" };

/** Stores a value. */
export const kvSet: Method<{ readonly key: string; readonly value: unknown }, null> = { id: 11, name: "kv.set" };

/** Removes a value, if there is one. */
export const kvDelete: Method<{ readonly key: string }, null> = { id: 12, name: "kv.delete" };

/** All the keys, sorted. */
export const kvKeys: Method<null, readonly string[]> = { id: 13, name: "kv.keys" };

/** What was saved, or null if nothing was. What cannot be read is an error. */
export const stateLoad: Method<{ readonly key: string }, unknown> = { id: 15, name: "state.load" };

/** Replaces what was saved. */
export const stateSave: Method<{ readonly key: string; readonly value: unknown }, null> = {
  id: 16,
  name: "state.save",
};
