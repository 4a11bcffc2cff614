import ky from "ky";

const failure = (error: Error) => ({ error: error.name, message: error.message });

export function request(url: string, init?: RequestInit) {
  return fetch(url, init).then(async (response) => {
    const { status, statusText, ok, redirected, headers } = response;
    const text = await response.text();
    return { status, statusText, ok, redirected, url: response.url, headers: [...headers], text };
  }, failure);
}

export async function mirrored(url: string) {
  const bytes = Uint8Array.from({ length: 100_000 }, (_, index) => index);
  const bodies = [bytes, bytes.buffer, new DataView(bytes.buffer, 254, 3), new Blob([bytes.subarray(0, 2), "é"])];
  const answers = await Promise.all(bodies.map(async (body) => (await fetch(url, { method: "PUT", body })).bytes()));
  return answers.map((answer) => (answer.length > 9 ? answer.join() === bytes.join() : [...answer]));
}

export async function upload(url: string) {
  const body = new FormData();
  body.append("título", 'a "b"\nc');
  body.append("photo", new File([new Uint8Array([0, 13, 10, 255])], 'é "1".png', { type: "image/png" }));
  return (await fetch(url, { method: "POST", body })).json();
}

export async function abortOnceSeen(origin: string) {
  const controller = new AbortController();
  const hanging = fetch(`${origin}/hang`, controller).catch(failure);
  while (!(await (await fetch(`${origin}/hanging`)).json()));
  controller.abort();
  return hanging;
}

export const abortBefore = (url: string) => fetch(url, { signal: AbortSignal.abort("why") }).catch((reason) => reason);

export function leaveOpen(origin: string) {
  void fetch(`${origin}/hang`);
  return new Promise((resolve) => new WebSocket(`${origin}/socket`).addEventListener("open", () => resolve(true)));
}

export async function withKy(origin: string) {
  const api = ky.create({ prefixUrl: origin, retry: 0 });
  const { method, path, body } = await api.post("echo", { json: { a: "é" }, searchParams: { q: "a b" } }).json();
  return [method, path, body, await api.get("status?code=404").catch(({ name, response }) => [name, response.status])];
}

interface Talk {
  readonly protocols?: string[];
  readonly binaryType?: "arraybuffer";
  /** A list of numbers is sent as bytes, and one in an object as a Blob. */
  readonly send?: (string | number[] | { blob: number[] })[];
  /** The arguments with which to close, once all that was sent has come back. */
  readonly close?: [number?, string?];
  readonly closeAtOnce?: true;
}

async function shown(data: unknown) {
  if (data instanceof Blob) return { blob: [...(await data.bytes())] };
  return data instanceof ArrayBuffer ? [...new Uint8Array(data)] : data;
}

/** All that happens to a socket, until it closes. */
export function talk(url: string, { protocols, binaryType, send = [], close, closeAtOnce }: Talk) {
  const socket = new WebSocket(url, protocols);
  const events: unknown[] = [];
  if (binaryType) socket.binaryType = binaryType;
  if (closeAtOnce) socket.close();
  socket.onopen = () => {
    events.push(`open ${socket.readyState} ${socket.protocol}`.trim());
    for (const item of send) {
      if (typeof item === "string") socket.send(item);
      else socket.send(Array.isArray(item) ? new Uint8Array(item) : new Blob([new Uint8Array(item.blob)]));
    }
  };
  socket.addEventListener("message", ({ data }) => {
    if (events.push(shown(data)) > send.length && close) socket.close(...close);
  });
  socket.onerror = () => events.push("error");
  return new Promise((resolve) => {
    socket.onclose = ({ code, reason, wasClean }) =>
      resolve(Promise.all([...events, [code, reason, wasClean, socket.readyState, socket.bufferedAmount]]));
  });
}

export function socketMistakes(url: string) {
  const socket = new WebSocket(url);
  const mistakes = [
    () => new WebSocket("/relative"),
    () => new WebSocket(`${url}#part`),
    () => new WebSocket(url, ["a", "a"]),
    () => socket.send("early"),
    () => socket.close(1001),
    () => socket.close(1000, "é".repeat(62)),
  ];
  const names = mistakes.map((mistake) => {
    try {
      return mistake();
    } catch (error) {
      return (error as Error).name;
    }
  });
  socket.close();
  return names;
}
