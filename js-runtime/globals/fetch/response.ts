import { Body, extractBody, peekBody, setBody } from "./body.ts";
import { Headers, type HeadersInit } from "./headers.ts";
import { absoluteUrl } from "./request.ts";

interface ResponseInit {
  readonly status?: number;
  readonly statusText?: string;
  readonly headers?: HeadersInit;
}

interface Head {
  readonly type: string;
  readonly url: string;
  readonly redirected: boolean;
  readonly status: number;
  readonly statusText: string;
  readonly headers: Headers;
}

export const redirectStatuses: readonly number[] = [301, 302, 303, 307, 308];
export const bodilessStatuses: readonly number[] = [204, 205, 304];

const heads = new WeakMap<Response, Head>();
const headOf = (response: Response): Head => heads.get(response) as Head;

/** A response that an app could not construct, such as one with a URL. */
export function responseWith(head: Partial<Head>, body: Uint8Array | null): Response {
  const response = new Response();
  heads.set(response, { ...headOf(response), ...head });
  setBody(response, body);
  return response;
}

export class Response extends Body {
  constructor(body?: unknown, init?: ResponseInit | null) {
    super();
    const status = Math.trunc(init?.status ?? 200);
    if (!(status >= 200 && status <= 599)) throw new RangeError(`A status must be from 200 to 599, not ${status}`);
    const headers = new Headers(init?.headers);
    const bytes = extractBody(body, headers);
    if (bytes && bodilessStatuses.includes(status)) throw new TypeError(`A ${status} response cannot have a body`);
    const statusText = `${init?.statusText ?? ""}`;
    heads.set(this, { type: "default", url: "", redirected: false, status, statusText, headers });
    setBody(this, bytes);
  }

  static error(): Response {
    return responseWith({ type: "error", status: 0 }, null);
  }

  static redirect(url: unknown, status = 302): Response {
    if (!redirectStatuses.includes(status)) throw new RangeError(`${status} is not the status of a redirect`);
    return new Response(null, { status, headers: { location: absoluteUrl(url).href } });
  }

  static json(data: unknown, init?: ResponseInit): Response {
    const text = JSON.stringify(data);
    if (text === undefined) throw new TypeError("Response.json was given a value that JSON cannot hold");
    const headers = new Headers(init?.headers);
    if (!headers.has("content-type")) headers.set("content-type", "application/json");
    return new Response(text, { status: init?.status ?? 200, statusText: init?.statusText ?? "", headers });
  }

  get type(): string {
    return headOf(this).type;
  }

  get url(): string {
    return headOf(this).url;
  }

  get redirected(): boolean {
    return headOf(this).redirected;
  }

  get status(): number {
    return headOf(this).status;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get statusText(): string {
    return headOf(this).statusText;
  }

  get headers(): Headers {
    return headOf(this).headers;
  }

  get [Symbol.toStringTag](): string {
    return "Response";
  }

  clone(): Response {
    return responseWith({ ...headOf(this), headers: new Headers(this.headers) }, peekBody(this));
  }
}
