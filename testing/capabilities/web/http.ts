import type { HttpResponse } from "../../../js-runtime/generated/methods.ts";
import type { CallContext } from "../capability.ts";

interface Asked {
  readonly url: string;
  readonly method: string;
  readonly headers: readonly string[];
  readonly body?: Uint8Array;
  readonly maxBytes: number;
}

/** Taken now, so that a test which replaces the global for its own ends does not affect apps. */
const nodeFetch = fetch;

export async function send(asked: Asked, { signal }: CallContext): Promise<HttpResponse> {
  const { url, method, body, maxBytes } = asked;
  const headers = new Headers({ "accept-encoding": "gzip" });
  for (let at = 0; at < asked.headers.length; at += 2)
    headers.append(`${asked.headers[at]}`, `${asked.headers[at + 1]}`);
  try {
    const response = await nodeFetch(url, { method, headers, body, signal, redirect: "manual" });
    const decompressed = response.body !== null && response.headers.get("content-encoding") === "gzip";
    const kept = [...response.headers].filter(([name]) => !(decompressed && /^content-(encoding|length)$/.test(name)));
    const { status, statusText } = response;
    return { status, statusText, headers: kept.flat(), body: await wholeBody(response, maxBytes) };
  } catch (error) {
    // Node says only "fetch failed", and gives the reason as the cause.
    const { message, code } = Object(Object(error).cause ?? error) as NodeJS.ErrnoException;
    throw new Error(message || code);
  }
}

async function wholeBody({ body }: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > maxBytes) throw new Error(`the response is over ${maxBytes} bytes`);
  }
  return Buffer.concat(chunks);
}
