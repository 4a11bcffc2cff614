import * as cbor from "./cbor.ts";
import { limitMessage, limits } from "./limits.ts";
import { isPlainObject, kindOf } from "./values.ts";
import { located, WireError } from "./wire-error.ts";
import { checkSize, position, rewind, take, writeByte, writeFloat, writeHead, writeRaw, writeText } from "./writer.ts";

/**
 * The CBOR for one value. Throws a `WireError` that says where it met something that cannot cross the bridge.
 * @param framing levels of a message around its values, which do not count as their nesting
 */
export function encode(value: unknown, framing = 0): Uint8Array {
  const mark = position();
  try {
    writeValue(value, -framing);
    checkSize(mark);
    return take(mark);
  } finally {
    rewind(mark);
  }
}

/** Appends a value to the writer. `depth` is the number of arrays and objects around it. */
export function writeValue(value: unknown, depth: number): void {
  if (typeof value === "string") writeText(value);
  else if (typeof value === "number") writeNumber(value);
  else if (typeof value === "boolean") writeByte(value ? cbor.TRUE : cbor.FALSE);
  else if (value === null) writeByte(cbor.NULL);
  else if (Array.isArray(value)) writeArray(value, deeper(depth));
  else if (isPlainObject(value)) writeObject(value, deeper(depth));
  else if (value instanceof Uint8Array) writeBytes(value);
  else if (value instanceof Date) writeDate(value);
  else if (typeof value === "bigint") writeBigInt(value);
  else throw new WireError(`Cannot send ${kindOf(value)} across the bridge`);
}

function deeper(depth: number): number {
  if (depth >= limits.valueNesting) throw new WireError(limitMessage("A deep or circular value", "valueNesting"));
  return depth + 1;
}

function writeNumber(value: number): void {
  if (!Number.isSafeInteger(value) || (value === 0 && 1 / value < 0)) writeFloat(value);
  else if (value >= 0) writeHead(cbor.UNSIGNED, value);
  else writeHead(cbor.NEGATIVE, -1 - value);
}

function writeArray(items: readonly unknown[], depth: number): void {
  writeHead(cbor.ARRAY, items.length);
  let index = 0;
  try {
    for (; index < items.length; index++) writeValue(items[index], depth);
  } catch (error) {
    throw located(error, index);
  }
}

function writeObject(object: Record<string, unknown>, depth: number): void {
  const entries = Object.entries(object).filter((entry) => entry[1] !== undefined);
  writeHead(cbor.MAP, entries.length);
  for (const [key, value] of entries) {
    writeText(key);
    try {
      writeValue(value, depth);
    } catch (error) {
      throw located(error, key);
    }
  }
}

function writeBytes(bytes: Uint8Array): void {
  writeHead(cbor.BYTES, bytes.length);
  writeRaw(bytes);
}

function writeDate(date: Date): void {
  if (Number.isNaN(date.getTime())) throw new WireError("Cannot send an invalid Date across the bridge");
  writeHead(cbor.TAG, cbor.TAG_DATE_SECONDS);
  writeNumber(date.getTime() / 1000);
}

function writeBigInt(value: bigint): void {
  writeHead(cbor.TAG, value < 0n ? cbor.TAG_BIG_NEGATIVE : cbor.TAG_BIG_POSITIVE);
  const digits = (value < 0n ? -1n - value : value).toString(16);
  const pairs = (digits.length % 2 === 1 ? `0${digits}` : digits).match(/../g) as string[];
  writeBytes(Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16)));
}
