declare global {
  type BufferSource = ArrayBuffer | ArrayBufferView;

  interface TextEncoder {
    readonly encoding: string;
    encode(text?: string): Uint8Array<ArrayBuffer>;
    encodeInto(text: string, destination: Uint8Array): { read: number; written: number };
  }
  var TextEncoder: { prototype: TextEncoder; new (): TextEncoder };

  interface TextDecoder {
    readonly encoding: string;
    readonly fatal: boolean;
    readonly ignoreBOM: boolean;
    decode(source?: BufferSource, options?: { stream?: boolean }): string;
  }
  var TextDecoder: {
    prototype: TextDecoder;
    new (label?: string, options?: { fatal?: boolean; ignoreBOM?: boolean }): TextDecoder;
  };

  function atob(base64: string): string;
  function btoa(binary: string): string;
  function structuredClone<Value>(value: Value): Value;

  interface Crypto {
    getRandomValues<View extends ArrayBufferView>(array: View): View;
    randomUUID(): string;
  }
  var crypto: Crypto;

  interface URL {
    href: string;
    readonly origin: string;
    protocol: string;
    username: string;
    password: string;
    host: string;
    hostname: string;
    port: string;
    pathname: string;
    search: string;
    readonly searchParams: URLSearchParams;
    hash: string;
    toString(): string;
    toJSON(): string;
  }
  var URL: {
    prototype: URL;
    new (url: string | URL, base?: string | URL): URL;
    canParse(url: string | URL, base?: string | URL): boolean;
    parse(url: string | URL, base?: string | URL): URL | null;
  };

  interface URLSearchParams extends Iterable<[string, string]> {
    readonly size: number;
    append(name: string, value: string): void;
    set(name: string, value: string): void;
    get(name: string): string | null;
    getAll(name: string): string[];
    has(name: string, value?: string): boolean;
    delete(name: string, value?: string): void;
    sort(): void;
    entries(): IterableIterator<[string, string]>;
    keys(): IterableIterator<string>;
    values(): IterableIterator<string>;
    forEach(visit: (value: string, name: string, parent: URLSearchParams) => void): void;
    toString(): string;
  }
  var URLSearchParams: {
    prototype: URLSearchParams;
    new (init?: string | Iterable<readonly string[]> | Readonly<Record<string, string>>): URLSearchParams;
  };

  type BlobPart = string | BufferSource | Blob;

  interface Blob {
    readonly size: number;
    readonly type: string;
    slice(start?: number, end?: number, type?: string): Blob;
    bytes(): Promise<Uint8Array<ArrayBuffer>>;
    arrayBuffer(): Promise<ArrayBuffer>;
    text(): Promise<string>;
  }
  var Blob: { prototype: Blob; new (parts?: readonly BlobPart[], options?: { type?: string }): Blob };

  interface File extends Blob {
    readonly name: string;
    readonly lastModified: number;
  }
  var File: {
    prototype: File;
    new (parts: readonly BlobPart[], name: string, options?: { type?: string; lastModified?: number }): File;
  };
}

export {};
