// Redirects are followed here rather than by each host's stack, so that they are the same everywhere.

import { bytesOf } from "../blob.ts";
import { takeBody } from "./body.ts";
import { exchange, networkError, type Outgoing } from "./exchange.ts";
import { Headers } from "./headers.ts";
import { Request, type RequestInit } from "./request.ts";
import { bodilessStatuses, type Response, redirectStatuses, responseWith } from "./response.ts";

const MOST_REDIRECTS = 20;
const bodyHeaders = ["content-encoding", "content-language", "content-location", "content-type"];
const credentialHeaders = ["authorization", "cookie", "proxy-authorization"];

export async function fetch(input: unknown, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init);
  const { method, headers: asked } = request;
  let outgoing: Outgoing = { url: new URL(request.url), method, headers: asked, body: takeBody(request) };
  if (!asked.has("accept")) asked.set("accept", "*/*");
  for (let redirects = 0; ; redirects++) {
    outgoing.url.hash = "";
    const { status, statusText = "", headers: list = [], body = "" } = await exchange(outgoing, request.signal);
    const headers = new Headers();
    for (let at = 0; at < list.length; at += 2) headers.append(list[at] as string, list[at + 1]);
    const isRedirect = redirectStatuses.includes(status);
    if (isRedirect && request.redirect === "error")
      throw networkError(outgoing, 'it redirects, and redirect is "error"');
    const location = isRedirect && request.redirect === "follow" ? headers.get("location") : null;
    if (location === null) {
      const head = { type: "basic", url: outgoing.url.href, redirected: redirects > 0, status, statusText, headers };
      return responseWith(head, method === "HEAD" || bodilessStatuses.includes(status) ? null : bytesOf(body));
    }
    if (redirects === MOST_REDIRECTS) throw networkError(outgoing, `it redirects more than ${MOST_REDIRECTS} times`);
    outgoing = redirected(outgoing, status, location);
  }
}

function redirected(outgoing: Outgoing, status: number, location: string): Outgoing {
  const { method, headers } = outgoing;
  const url = URL.parse(location.replace(/[\x80-\xff]/g, escape), outgoing.url.href);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw networkError(outgoing, "it redirects to a URL that cannot be fetched");
  }
  if (url.origin !== outgoing.url.origin) for (const name of credentialHeaders) headers.delete(name);
  const becomesGet = status === 303 ? method !== "HEAD" : status <= 302 && method === "POST";
  if (!becomesGet) return { ...outgoing, url };
  for (const name of bodyHeaders) headers.delete(name);
  return { url, method: "GET", headers, body: null };
}
