import { start } from "../device/calls.ts";
import {
  type SocketEvent,
  websocketClose,
  websocketConnect,
  websocketEvents,
  websocketSend,
} from "../generated/methods.ts";
import { Blob, bytesOf } from "./blob.ts";
import { isBinary } from "./bytes.ts";
import { crypto } from "./crypto.ts";
import { DOMException } from "./dom-exception.ts";
import { Event, EventTarget } from "./event-target.ts";
import { isToken } from "./fetch/token.ts";
import { startTimer } from "./timers.ts";

type Handler = ((event: Event) => unknown) | null;

const states = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 };
const ABNORMAL_CLOSURE = 1006;
const LONGEST_REASON = 123;

function socketUrl(input: unknown): URL {
  const url = URL.parse(`${input}`);
  if (url) url.protocol = url.protocol.replace(/^http/, "ws");
  if (url && /^wss?:$/.test(url.protocol) && !url.href.includes("#") && !url.username && !url.password) return url;
  throw new DOMException("A WebSocket needs a whole ws or wss URL, with no fragment or credentials", "SyntaxError");
}

export class WebSocket extends EventTarget {
  binaryType = "blob";
  onopen: Handler = null;
  onmessage: Handler = null;
  onerror: Handler = null;
  onclose: Handler = null;
  readonly #socket = crypto.randomUUID();
  readonly #url: URL;
  readonly #offered: readonly string[];
  readonly #cancel: () => void;
  readonly #early: (() => void)[] = [];
  #state = states.CONNECTING;
  #protocol = "";
  #buffered = 0;

  constructor(url: unknown, protocols: string | Iterable<string> = []) {
    super();
    this.#url = socketUrl(url);
    const offered = typeof protocols === "string" ? [protocols] : Array.from(protocols ?? [], String);
    if (!offered.every(isToken) || new Set(offered).size < offered.length) {
      throw new DOMException("Each subprotocol must be one word, and be given once", "SyntaxError");
    }
    this.#offered = offered;
    for (const type of ["open", "message", "error", "close"] as const) {
      this.addEventListener(type, (event) => this[`on${type}`]?.(event));
    }
    const socket = this.#socket;
    const stopEvents = start(
      websocketEvents,
      { socket },
      {
        onItem: (event) => this.#onceOpen(() => this.#receive(event)),
        onError: ({ message }) => this.#onceOpen(() => this.#fail(message)),
      },
    );
    const stopConnecting = start(
      websocketConnect,
      { socket, url: this.url, protocols: offered },
      { onResult: (protocol) => this.#open(protocol ?? ""), onError: ({ message }) => this.#fail(message) },
    );
    this.#cancel = () => {
      stopConnecting();
      stopEvents();
    };
  }

  get url(): string {
    return this.#url.href;
  }

  get readyState(): number {
    return this.#state;
  }

  get protocol(): string {
    return this.#protocol;
  }

  get extensions(): string {
    return "";
  }

  /** The bytes that the host has not yet taken. */
  get bufferedAmount(): number {
    return this.#buffered;
  }

  get [Symbol.toStringTag](): string {
    return "WebSocket";
  }

  send(message: unknown): void {
    if (this.#state === states.CONNECTING) {
      throw new DOMException("The WebSocket is not open yet. Wait for its open event", "InvalidStateError");
    }
    const bytes = bytesOf(message);
    this.#buffered += bytes.length;
    if (this.#state !== states.OPEN) return;
    const data = isBinary(message) || message instanceof Blob ? bytes : `${message}`;
    const { length } = bytes;
    start(
      websocketSend,
      { socket: this.#socket, data },
      { onResult: () => (this.#buffered -= length), onError: (error) => this.#fail(error.message) },
    );
  }

  close(code = 1000, reason = ""): void {
    if (code !== 1000 && !(Number.isInteger(code) && code >= 3000 && code <= 4999)) {
      throw new DOMException(`A close code is 1000 or from 3000 to 4999, not ${code}`, "InvalidAccessError");
    }
    if (bytesOf(`${reason}`).length > LONGEST_REASON) {
      throw new DOMException(`A close reason has at most ${LONGEST_REASON} bytes`, "SyntaxError");
    }
    if (this.#state === states.CONNECTING) {
      this.#cancel();
      startTimer(() => this.#fail("It was closed before it had opened"), 0, false);
    } else if (this.#state === states.OPEN) {
      const args = { socket: this.#socket, code, reason: `${reason}` };
      start(websocketClose, args, { onError: (error) => this.#fail(error.message) });
    } else return;
    this.#state = states.CLOSING;
  }

  /** The first events can overtake the news that it has opened. */
  #onceOpen(action: () => void): void {
    if (this.#state === states.CONNECTING || this.#early.length > 0) this.#early.push(action);
    else action();
  }

  #receive({ data, code, reason = "" }: SocketEvent): void {
    if (code !== undefined) {
      this.#state = states.CLOSED;
      this.#emit("close", { code, reason, wasClean: true });
    } else if (this.#state === states.OPEN) {
      const bytes = data instanceof Uint8Array ? data : undefined;
      const binary = bytes && (this.binaryType === "arraybuffer" ? bytes.slice().buffer : new Blob([bytes]));
      this.#emit("message", { data: binary ?? data, origin: this.#url.origin });
    }
  }

  #open(protocol: string): void {
    if (this.#offered.length > 0 ? this.#offered.includes(protocol) : protocol === "") {
      this.#state = states.OPEN;
      this.#protocol = protocol;
      this.#emit("open", {});
      // After the promise jobs that the open event started, which may be what adds the listeners.
      if (this.#early.length > 0) startTimer(() => this.#catchUp(), 0, false);
    } else this.#fail("The server chose none of the subprotocols on offer");
  }

  #catchUp(): void {
    for (const action of this.#early.splice(0)) action();
  }

  #fail(message: string): void {
    if (this.#state === states.CLOSED) return;
    this.#cancel();
    this.#state = states.CLOSED;
    this.#emit("error", { message });
    this.#emit("close", { code: ABNORMAL_CLOSURE, reason: "", wasClean: false });
  }

  #emit(type: string, fields: object): void {
    this.dispatchEvent(Object.assign(new Event(type), fields));
  }
}

Object.assign(WebSocket, states);
Object.assign(WebSocket.prototype, states);
