import { start } from "../../device/calls.ts";
import { type HttpResponse, httpSend } from "../../generated/methods.ts";
import { limits } from "../../wire/limits.ts";
import type { AbortSignal } from "../abort.ts";
import { atob } from "../base64.ts";
import { fromBinaryString } from "../bytes.ts";
import type { Headers } from "./headers.ts";

export interface Outgoing {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: Uint8Array | null;
}

/** These describe the connection, so they are the host's to set. */
const hostHeaders =
  /^(accept-encoding|connection|content-length|expect|host|keep-alive|te|trailer|transfer-encoding|upgrade)$/;

/** It names only the origin, since the rest of a URL may hold a secret. */
export function networkError({ url }: Outgoing, reason: string): TypeError {
  return new TypeError(`Failed to fetch (${url.host || url.protocol}): ${reason}`);
}

/** One request and its response, with no redirect followed. */
export function exchange(outgoing: Outgoing, signal: AbortSignal): Promise<HttpResponse> {
  const { url, method, headers, body } = outgoing;
  return new Promise((resolve, reject) => {
    if (signal.aborted) throw signal.reason;
    if (url.protocol === "data:") return resolve(readDataUrl(outgoing));
    if (!/^https?:$/.test(url.protocol)) throw networkError(outgoing, "only http, https and data URLs can be fetched");
    // Half a message, so that a body never crowds out the rest of its turn.
    const maxBytes = limits.messageBytes >> 1;
    if (body && body.length > maxBytes) throw networkError(outgoing, `the body is over ${maxBytes} bytes`);
    const sent = [...headers].filter(([name]) => !hostHeaders.test(name)).flat();
    const abort = (): void => {
      cancel();
      reject(signal.reason);
    };
    const cancel = start(
      httpSend,
      { url: url.href, method, headers: sent, maxBytes, ...(body && { body }) },
      {
        onResult(response) {
          signal.removeEventListener("abort", abort);
          resolve(response);
        },
        onError({ message }) {
          signal.removeEventListener("abort", abort);
          reject(networkError(outgoing, message.replace(`${httpSend.name}: `, "")));
        },
      },
    );
    signal.addEventListener("abort", abort);
  });
}

function readDataUrl(outgoing: Outgoing): HttpResponse {
  const [, type, base64, data] = /^data: *([^,]*?)(; *base64 *)?,(.*)/i.exec(outgoing.url.href) ?? [];
  if (data === undefined) throw networkError(outgoing, "it has no comma");
  let binary = data.replace(/%[\da-f]{2}/gi, unescape);
  try {
    if (base64) binary = atob(binary);
  } catch {
    throw networkError(outgoing, "it is not valid base64");
  }
  const headers = ["content-type", type?.replace(/^;/, "text/plain;") || "text/plain;charset=US-ASCII"];
  return { status: 200, statusText: "OK", headers, body: fromBinaryString(binary) };
}
