declare global {
  type HeadersInit = Iterable<readonly string[]> | Readonly<Record<string, string>>;

  interface Headers extends Iterable<[string, string]> {
    append(name: string, value: string): void;
    set(name: string, value: string): void;
    get(name: string): string | null;
    getSetCookie(): string[];
    has(name: string): boolean;
    delete(name: string): void;
    entries(): IterableIterator<[string, string]>;
    keys(): IterableIterator<string>;
    values(): IterableIterator<string>;
    forEach(visit: (value: string, name: string, parent: Headers) => void): void;
  }
  var Headers: { prototype: Headers; new (init?: HeadersInit): Headers };

  type FormDataEntryValue = string | File;

  interface FormData extends Iterable<[string, FormDataEntryValue]> {
    append(name: string, value: string | Blob): void;
    append(name: string, value: Blob, fileName?: string): void;
    set(name: string, value: string | Blob): void;
    set(name: string, value: Blob, fileName?: string): void;
    get(name: string): FormDataEntryValue | null;
    getAll(name: string): FormDataEntryValue[];
    has(name: string): boolean;
    delete(name: string): void;
    entries(): IterableIterator<[string, FormDataEntryValue]>;
    keys(): IterableIterator<string>;
    values(): IterableIterator<FormDataEntryValue>;
    forEach(visit: (value: FormDataEntryValue, name: string, parent: FormData) => void): void;
  }
  var FormData: { prototype: FormData; new (): FormData };

  type BodyInit = BlobPart | FormData | URLSearchParams;

  interface Body {
    readonly headers: Headers;
    readonly bodyUsed: boolean;
    bytes(): Promise<Uint8Array<ArrayBuffer>>;
    arrayBuffer(): Promise<ArrayBuffer>;
    text(): Promise<string>;
    json(): Promise<unknown>;
    blob(): Promise<Blob>;
    formData(): Promise<FormData>;
  }

  type RequestInfo = string | Request;
  type RequestRedirect = "follow" | "manual" | "error";

  interface RequestInit {
    method?: string | undefined;
    headers?: HeadersInit | undefined;
    body?: BodyInit | null | undefined;
    redirect?: RequestRedirect | undefined;
    signal?: AbortSignal | null | undefined;
  }

  interface Request extends Body {
    readonly url: string;
    readonly method: string;
    readonly redirect: RequestRedirect;
    readonly signal: AbortSignal;
    clone(): Request;
  }
  var Request: { prototype: Request; new (input: RequestInfo | URL, init?: RequestInit): Request };

  interface ResponseInit {
    status?: number;
    statusText?: string;
    headers?: HeadersInit;
  }

  interface Response extends Body {
    readonly type: "basic" | "default" | "error";
    readonly url: string;
    readonly redirected: boolean;
    readonly status: number;
    readonly ok: boolean;
    readonly statusText: string;
    clone(): Response;
  }
  var Response: {
    prototype: Response;
    new (body?: BodyInit | null, init?: ResponseInit): Response;
    error(): Response;
    redirect(url: string | URL, status?: number): Response;
    json(data: unknown, init?: ResponseInit): Response;
  };

  function fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>;

  interface MessageEvent<Data = string | ArrayBuffer | Blob> extends Event {
    readonly data: Data;
    readonly origin: string;
  }

  interface CloseEvent extends Event {
    readonly code: number;
    readonly reason: string;
    readonly wasClean: boolean;
  }

  interface WebSocketEventMap {
    open: Event;
    message: MessageEvent;
    error: Event & { readonly message: string };
    close: CloseEvent;
  }

  interface WebSocketStates {
    readonly CONNECTING: 0;
    readonly OPEN: 1;
    readonly CLOSING: 2;
    readonly CLOSED: 3;
  }

  interface WebSocket extends EventTarget, WebSocketStates {
    readonly url: string;
    readonly readyState: number;
    readonly protocol: string;
    readonly extensions: string;
    readonly bufferedAmount: number;
    binaryType: "blob" | "arraybuffer";
    onopen: ((event: Event) => unknown) | null;
    onmessage: ((event: MessageEvent) => unknown) | null;
    onerror: ((event: WebSocketEventMap["error"]) => unknown) | null;
    onclose: ((event: CloseEvent) => unknown) | null;
    send(message: BlobPart): void;
    close(code?: number, reason?: string): void;
    addEventListener<Type extends keyof WebSocketEventMap>(
      type: Type,
      listener: (event: WebSocketEventMap[Type]) => void,
      options?: { once?: boolean; signal?: AbortSignal } | boolean,
    ): void;
    addEventListener(...args: Parameters<EventTarget["addEventListener"]>): void;
    removeEventListener<Type extends keyof WebSocketEventMap>(
      type: Type,
      listener: (event: WebSocketEventMap[Type]) => void,
    ): void;
    removeEventListener(...args: Parameters<EventTarget["removeEventListener"]>): void;
  }
  var WebSocket: WebSocketStates & {
    prototype: WebSocket;
    new (url: string | URL, protocols?: string | readonly string[]): WebSocket;
  };
}

export {};
