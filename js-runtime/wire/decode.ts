import * as cbor from "./cbor.ts";
import { limitMessage, limits } from "./limits.ts";
import { readUtf8 } from "./utf8.ts";
import { located, WireError } from "./wire-error.ts";

export interface DecodeOptions {
  /** Lets props maps through, as objects with numeric keys, and leaves room for the nodes around them. */
  readonly integerKeys?: boolean;
  /** Levels of a message around its values, which do not count as their nesting. */
  readonly framing?: number;
}

const INDEFINITE = 31;
/** The output, the commit, the patch and the props map. */
const COMMIT_FRAMING = 4;
const NOTHING = new Uint8Array(0);

let bytes: Uint8Array = NOTHING;
let at = 0;
let integerKeys = false;

/** The one value in `input`. Throws a `WireError` that names whatever is malformed or is not a bridge value. */
export function decode(input: Uint8Array, options: DecodeOptions = {}): unknown {
  if (input.length > limits.messageBytes) throw new WireError(limitMessage("A message", "messageBytes"));
  bytes = input;
  at = 0;
  integerKeys = options.integerKeys === true;
  try {
    const framing = options.framing ?? (integerKeys ? limits.treeDepth + COMMIT_FRAMING : 0);
    const value = readValue(limits.valueNesting + framing);
    if (at < input.length) throw new WireError("There are trailing bytes after the value");
    return value;
  } finally {
    bytes = NOTHING;
  }
}

/** Moves past `count` bytes, and gives the place of the first. */
function advance(count: number | bigint): number {
  if (count > bytes.length - at) throw new WireError("The input is truncated");
  const start = at;
  at += count as number;
  return start;
}

function readArgument(info: number): number | bigint {
  if (info < 24) return info;
  if (info > 27) throw new WireError(`The additional information ${info} is reserved or out of place`);
  const start = advance(1 << (info - 24));
  let value = 0;
  for (let i = start; i < at; i++) value = value * 256 + (bytes[i] as number);
  return value <= Number.MAX_SAFE_INTEGER ? value : view().getBigUint64(start);
}

function view(): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether a container has an item at `index`. `count` is null for one that ends with a break. */
function hasItem(index: number, count: number | bigint | null): boolean {
  if (count !== null) return index < count;
  if (bytes[at] !== cbor.BREAK) return true;
  at++;
  return false;
}

/** `room` is how many more arrays, maps and tags may open. */
function readValue(room: number): unknown {
  const first = bytes[advance(1)] as number;
  if (first < 24) return first;
  const major = first & 0xe0;
  const info = first & 0x1f;
  if (major === cbor.SIMPLE) return readSimple(first);
  if (major === cbor.BYTES || major === cbor.TEXT) return readString(major, info);
  if (major === cbor.ARRAY || major === cbor.MAP) {
    if (room === 0) throw new WireError(limitMessage("A deep value", "valueNesting"));
    const count = info === INDEFINITE ? null : readArgument(info);
    return major === cbor.ARRAY ? readArray(count, room - 1) : readMap(count, room - 1);
  }
  const argument = readArgument(info);
  if (major === cbor.TAG) return readTagged(argument);
  if (major === cbor.UNSIGNED) return argument;
  return argument < Number.MAX_SAFE_INTEGER ? -1 - (argument as number) : -1n - BigInt(argument);
}

function readString(major: number, info: number): string | Uint8Array {
  if (info !== INDEFINITE) {
    const start = advance(readArgument(info));
    return major === cbor.TEXT ? readUtf8(bytes, start, at) : new Uint8Array(bytes.subarray(start, at));
  }
  const chunks: (string | Uint8Array)[] = [];
  while (hasItem(0, null)) {
    const first = bytes[advance(1)] as number;
    if ((first & 0xe0) !== major || (first & 0x1f) === INDEFINITE) {
      throw new WireError("A string has a chunk of the wrong kind");
    }
    chunks.push(readString(major, first & 0x1f));
  }
  if (major === cbor.TEXT) return chunks.join("");
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let end = 0;
  for (const chunk of chunks) {
    joined.set(chunk as Uint8Array, end);
    end += chunk.length;
  }
  return joined;
}

function readArray(count: number | bigint | null, room: number): unknown[] {
  const items: unknown[] = [];
  try {
    while (hasItem(items.length, count)) items.push(readValue(room));
  } catch (error) {
    throw located(error, items.length);
  }
  return items;
}

function readMap(count: number | bigint | null, room: number): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (let index = 0; hasItem(index, count); index++) {
    const major = (bytes[at] ?? cbor.TEXT) & 0xe0;
    if (major !== cbor.TEXT && !(integerKeys && major === cbor.UNSIGNED)) throw new WireError("A map key is not text");
    const key = String(readValue(room));
    if (Object.hasOwn(object, key)) throw new WireError(`The map key "${key}" is repeated`);
    try {
      const value = readValue(room);
      // Assigning to this one name would replace the object's prototype.
      if (key !== "__proto__") object[key] = value;
      else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
    } catch (error) {
      throw located(error, key);
    }
  }
  return object;
}

function readTagged(tag: number | bigint): Date | bigint {
  if (tag > cbor.TAG_BIG_NEGATIVE) throw new WireError(`The tag ${tag} is not a bridge value`);
  const major = (bytes[at] ?? 0) & 0xe0;
  const content = major >= cbor.ARRAY && major <= cbor.TAG ? null : readValue(0);
  if (tag >= cbor.TAG_BIG_POSITIVE && content instanceof Uint8Array) {
    const size = BigInt(`0x0${Array.from(content, (byte) => byte.toString(16).padStart(2, "0")).join("")}`);
    return tag === cbor.TAG_BIG_POSITIVE ? size : -1n - size;
  }
  let date = new Date(Number.NaN);
  if (tag === cbor.TAG_DATE_SECONDS && typeof content === "number") date = new Date(Math.round(content * 1000));
  if (
    tag === cbor.TAG_DATE_TEXT &&
    typeof content === "string" &&
    /^\d{4}-\d\d-\d\dT.+(Z|[+-]\d\d:\d\d)$/.test(content)
  ) {
    date = new Date(content);
  }
  if (Number.isNaN(date.getTime())) throw new WireError(`The tag ${tag} has invalid content`);
  return date;
}

function readSimple(first: number): boolean | number | null {
  if (first === cbor.NULL) return null;
  if (first === cbor.TRUE || first === cbor.FALSE) return first === cbor.TRUE;
  if (first === cbor.FLOAT64) return view().getFloat64(advance(8));
  if (first === cbor.FLOAT32) return view().getFloat32(advance(4));
  if (first === cbor.FLOAT16) return halfFloat(view().getUint16(advance(2)));
  if (first === cbor.BREAK) throw new WireError("A break is out of place");
  const what = first === cbor.UNDEFINED ? "undefined" : readArgument(first & 0x1f);
  throw new WireError(`The simple value ${what} is not a bridge value`);
}

function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  let size = (fraction + 1024) * 2 ** (exponent - 25);
  if (exponent === 0) size = fraction * 2 ** -24;
  if (exponent === 31) size = fraction === 0 ? Number.POSITIVE_INFINITY : Number.NaN;
  return bits & 0x8000 ? -size : size;
}
