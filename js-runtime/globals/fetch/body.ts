import { Blob, bytesOf } from "../blob.ts";
import { isBinary } from "../bytes.ts";
import { crypto } from "../crypto.ts";
import { readText } from "../utf8.ts";
import { FormData } from "./form-data.ts";
import type { Headers } from "./headers.ts";
import { readMultipart, writeMultipart } from "./multipart.ts";

const unread = new WeakMap<Body, Uint8Array | null>();

/** Turns what an app gave as a body into bytes of its own, and sets the type if the headers have none. */
export function extractBody(source: unknown, headers: Headers): Uint8Array | null {
  if (source === undefined || source === null) return null;
  if (isBinary(source)) return bytesOf(source).slice();
  let type = "text/plain;charset=UTF-8";
  let bytes: Uint8Array | undefined;
  if (source instanceof FormData) {
    const boundary = `dunlin-${crypto.randomUUID()}`;
    type = `multipart/form-data; boundary=${boundary}`;
    bytes = writeMultipart(source, boundary);
  } else if (source instanceof URLSearchParams) type = "application/x-www-form-urlencoded;charset=UTF-8";
  else if (source instanceof Blob) type = source.type;
  if (type && !headers.has("content-type")) headers.set("content-type", type);
  return bytes ?? bytesOf(source);
}

/** The bytes, which stay unread and must not be changed. */
export function peekBody(body: Body): Uint8Array | null {
  const bytes = unread.get(body);
  if (bytes === undefined) throw new TypeError("This body has been read already. Call clone() first to read it twice");
  return bytes;
}

export function takeBody(body: Body): Uint8Array | null {
  const bytes = peekBody(body);
  if (bytes) unread.delete(body);
  return bytes;
}

export function setBody(body: Body, bytes: Uint8Array | null): void {
  unread.set(body, bytes);
}

function read(body: Body): Uint8Array {
  return takeBody(body) ?? new Uint8Array();
}

export abstract class Body {
  abstract get headers(): Headers;

  get bodyUsed(): boolean {
    return !unread.has(this);
  }

  async bytes(): Promise<Uint8Array> {
    return read(this).slice();
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return read(this).slice().buffer;
  }

  async text(): Promise<string> {
    return readText(read(this));
  }

  async json(): Promise<unknown> {
    return JSON.parse(readText(read(this)));
  }

  async blob(): Promise<Blob> {
    return new Blob([read(this)], { type: this.headers.get("content-type")?.replace(/; +/g, ";") ?? "" });
  }

  async formData(): Promise<FormData> {
    const bytes = read(this);
    const type = this.headers.get("content-type") ?? "";
    const boundary = /^multipart\/form-data;.*\bboundary="?([^";]+)/i.exec(type)?.[1];
    if (boundary) return readMultipart(bytes, boundary);
    if (!/^application\/x-www-form-urlencoded/i.test(type)) throw new TypeError(`A body of type "${type}" is no form`);
    const form = new FormData();
    for (const [name, value] of new URLSearchParams(`&${readText(bytes)}`)) form.append(name, value);
    return form;
  }
}
