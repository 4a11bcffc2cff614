import { defineHidden } from "./define.ts";
import { DOMException } from "./dom-exception.ts";

type Fields = Record<string, unknown>;
type ViewClass = new (buffer: ArrayBufferLike, offset: number, length: number) => object;

const errorClasses = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export function structuredClone(value: unknown, options?: { transfer?: Iterable<unknown> }): unknown {
  if ([...(options?.transfer ?? [])].length > 0) {
    throw new DOMException("structuredClone cannot transfer. Leave that option out", "DataCloneError");
  }
  return clone(value, new Map());
}

function clone(value: unknown, copies: Map<unknown, object>): unknown {
  if (typeof value === "function" || typeof value === "symbol") refuse(typeof value);
  if (typeof value !== "object" || value === null) return value;
  const known = copies.get(value);
  if (known) return known;
  const kind = value instanceof Error ? "Error" : Object.prototype.toString.call(value).slice(8, -1);
  const copy = emptyCopy(value, kind, copies);
  copies.set(value, copy);
  if (copy instanceof Map) {
    for (const [key, item] of [...(value as typeof copy)]) copy.set(clone(key, copies), clone(item, copies));
  } else if (copy instanceof Set) {
    for (const item of [...(value as typeof copy)]) copy.add(clone(item, copies));
  } else if (copy instanceof Error) {
    for (const key of ["stack", "cause"])
      if (key in value) defineHidden(copy, key, clone((value as Fields)[key], copies));
  } else if (kind === "Object" || kind === "Array") {
    for (const key of Object.keys(value)) {
      // Assigning would set the prototype instead.
      if (key === "__proto__")
        Object.defineProperty(copy, key, { writable: true, enumerable: true, configurable: true });
      (copy as Fields)[key] = clone((value as Fields)[key], copies);
    }
  }
  return copy;
}

function emptyCopy(value: object, kind: string, copies: Map<unknown, object>): object {
  if (kind === "Object") return {};
  if (Array.isArray(value)) return new Array(value.length);
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof RegExp) return new RegExp(value.source, value.flags);
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (value instanceof DOMException) return new DOMException(value.message, value.name);
  if (value instanceof Error) return new (errorClasses.find(({ name }) => name === value.name) ?? Error)(value.message);
  if (ArrayBuffer.isView(value)) {
    const View = (globalThis as Fields)[kind] as ViewClass;
    const length = (value as Partial<Uint8Array>).length ?? value.byteLength;
    return new View(clone(value.buffer, copies) as ArrayBuffer, value.byteOffset, length);
  }
  if (/^(Boolean|Number|String|BigInt)$/.test(kind)) return Object(value.valueOf());
  // These cannot change, or are meant to be shared.
  if (/^(Blob|File|SharedArrayBuffer)$/.test(kind)) return value;
  return refuse(kind);
}

function refuse(kind: string): never {
  throw new DOMException(`structuredClone cannot copy this ${kind}`, "DataCloneError");
}
