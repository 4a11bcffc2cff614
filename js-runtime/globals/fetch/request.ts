import { AbortSignal } from "../abort.ts";
import { Body, extractBody, peekBody, setBody, takeBody } from "./body.ts";
import { Headers, type HeadersInit } from "./headers.ts";
import { isToken } from "./token.ts";

export interface RequestInit {
  readonly method?: string | undefined;
  readonly headers?: HeadersInit | undefined;
  readonly body?: unknown;
  readonly redirect?: string | undefined;
  readonly signal?: AbortSignal | null | undefined;
}

export function absoluteUrl(input: unknown): URL {
  const url = URL.parse(`${input}`);
  if (!url) throw new TypeError(`"${input}" is not a whole URL. An app has no page for it to be relative to`);
  if (url.username || url.password) throw new TypeError("A URL cannot hold credentials. Use an Authorization header");
  return url;
}

function checkedMethod(method: string): string {
  if (!isToken(method) || /^(connect|trace|track)$/i.test(method)) {
    throw new TypeError(`"${method}" cannot be the method of a request`);
  }
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}

export class Request extends Body {
  readonly #url: string;
  readonly #method: string;
  readonly #headers: Headers;
  readonly #redirect: string;
  readonly #signal: AbortSignal;

  constructor(input: unknown, init?: RequestInit | null) {
    super();
    const base = input instanceof Request ? input : undefined;
    this.#url = base?.url ?? absoluteUrl(input).href;
    this.#method = checkedMethod(`${init?.method ?? base?.method ?? "GET"}`);
    this.#headers = new Headers(init?.headers ?? base?.headers);
    this.#redirect = init?.redirect ?? base?.redirect ?? "follow";
    this.#signal = (init?.signal === undefined ? base?.signal : init.signal) ?? new AbortSignal();
    if (!/^(follow|manual|error)$/.test(this.#redirect)) {
      throw new TypeError(`redirect must be "follow", "manual" or "error", not "${this.#redirect}"`);
    }
    if (typeof this.#signal.addEventListener !== "function") throw new TypeError("signal must be an AbortSignal");
    const body = extractBody(init?.body, this.#headers) ?? (base ? takeBody(base) : null);
    if (body && /^(GET|HEAD)$/.test(this.#method)) throw new TypeError(`A ${this.#method} request cannot have a body`);
    setBody(this, body);
  }

  get url(): string {
    return this.#url;
  }

  get method(): string {
    return this.#method;
  }

  get headers(): Headers {
    return this.#headers;
  }

  get redirect(): string {
    return this.#redirect;
  }

  get signal(): AbortSignal {
    return this.#signal;
  }

  get [Symbol.toStringTag](): string {
    return "Request";
  }

  clone(): Request {
    return new Request(this, { body: peekBody(this) });
  }
}
