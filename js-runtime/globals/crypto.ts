import { query } from "../device/query.ts";
import { randomBytes } from "../generated/methods.ts";
import { viewOf } from "./bytes.ts";
import { DOMException } from "./dom-exception.ts";

const MOST_BYTES = 65_536;

function getRandomValues<View extends ArrayBufferView>(array: View): View {
  if (!ArrayBuffer.isView(array) || !/int/i.test(Object.prototype.toString.call(array))) {
    throw new DOMException("getRandomValues takes an array of integers, such as a Uint8Array", "TypeMismatchError");
  }
  const count = array.byteLength;
  if (count > MOST_BYTES) {
    throw new DOMException(`getRandomValues fills at most ${MOST_BYTES} bytes, not ${count}`, "QuotaExceededError");
  }
  viewOf(array).set(query(randomBytes, { count }));
  return array;
}

function randomUUID(): string {
  const bytes = query(randomBytes, { count: 16 });
  bytes[6] = ((bytes[6] as number) & 0x0f) | 0x40;
  bytes[8] = ((bytes[8] as number) & 0x3f) | 0x80;
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export const crypto: Crypto = { getRandomValues, randomUUID };
