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

/** A whole response. */
export interface HttpResponse {
  /** Its code. */
  readonly status: number;
  /** Its reason. */
  readonly statusText?: string;
  /** Each name followed by its value, with one character for each byte. */
  readonly headers?: readonly string[];
  /** Bytes or text. If it was decompressed, `content-encoding` and `content-length` are gone. */
  readonly body?: unknown;
}

/** A message, or the closing of its socket. */
export interface SocketEvent {
  /** The message: text or bytes. */
  readonly data?: unknown;
  /** It was closed in good order, with the other side's code, or 1005 if that gave none. */
  readonly code?: number;
  /** Comes with `code`. */
  readonly reason?: string;
}

/** The habits of a locale. */
export interface LocaleFacts {
  /** Such as `latn`. */
  readonly numberingSystem: string;
  /** Such as `gregory`. */
  readonly calendar: string;
  /** `h11`, `h12`, `h23` or `h24`. */
  readonly hourCycle: string;
  /** Its plural categories for counting. */
  readonly cardinals: readonly string[];
  /** Its plural categories for ranking. */
  readonly ordinals: readonly string[];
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

/** Random bytes. */
export const randomBytes: Method<{ readonly count: number }, Uint8Array> = { id: 20, name: "random.bytes" };

/** The time, in milliseconds. */
export const clockNow: Method<null, number> = { id: 21, name: "clock.now" };

/** Makes one request, and follows no redirect. */
export const httpSend: Method<
  {
    readonly url: string;
    readonly method: string;
    readonly headers: readonly string[];
    readonly body?: Uint8Array | undefined;
    readonly maxBytes: number;
  },
  HttpResponse
> = { id: 22, name: "http.send" };

/** Started first, and the socket lasts no longer. It ends after the closing, and fails if the connection drops. */
export const websocketEvents: Method<{ readonly socket: string }, SocketEvent> = { id: 23, name: "websocket.events" };

/** Opens the socket, and gives the server's subprotocol or an empty text. */
export const websocketConnect: Method<
  { readonly socket: string; readonly url: string; readonly protocols: readonly string[] },
  string
> = { id: 26, name: "websocket.connect" };

/** Queues a message, if the socket is open. */
export const websocketSend: Method<{ readonly socket: string; readonly data: unknown }, null> = {
  id: 24,
  name: "websocket.send",
};

/** Begins the closing handshake, if the socket is open. */
export const websocketClose: Method<{ readonly socket: string; readonly code: number; readonly reason: string }, null> =
  { id: 25, name: "websocket.close" };

/** Null if it is not known. */
export const intlLocale: Method<{ readonly tag: string }, LocaleFacts | null> = { id: 30, name: "intl.locale" };

/** The zone's proper name, or null if it is not known. */
export const intlTimeZone: Method<{ readonly name?: string | undefined }, string | null> = {
  id: 31,
  name: "intl.timeZone",
};

/** Its usual decimals. */
export const intlCurrencyDigits: Method<{ readonly currency: string }, number> = {
  id: 32,
  name: "intl.currencyDigits",
};

/** The parts of a number. */
export const intlFormatNumber: Method<
  { readonly locale: string; readonly options: unknown; readonly value: string },
  readonly string[]
> = { id: 33, name: "intl.formatNumber" };

/** The parts of a date. */
export const intlFormatDate: Method<
  { readonly locale: string; readonly options: unknown; readonly time: number },
  readonly string[]
> = { id: 34, name: "intl.formatDate" };

/** A number's plural category. */
export const intlPlural: Method<
  { readonly locale: string; readonly options: unknown; readonly value: string },
  string
> = { id: 35, name: "intl.plural" };

/** Bytes that sort as the text does, or null if the platform has no such thing. */
export const intlSortKey: Method<
  { readonly locale: string; readonly options: unknown; readonly text: string },
  Uint8Array | null
> = { id: 36, name: "intl.sortKey" };

/** Orders two texts: -1, 0 or 1. */
export const intlCompare: Method<
  { readonly locale: string; readonly options: unknown; readonly first: string; readonly second: string },
  number
> = { id: 37, name: "intl.compare" };

/** The text in upper or lower case. */
export const intlChangeCase: Method<
  { readonly locale: string; readonly text: string; readonly upper: boolean },
  string
> = { id: 38, name: "intl.changeCase" };
