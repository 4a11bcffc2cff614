import { toBinaryString } from "./bytes.ts";
import { DOMException } from "./dom-exception.ts";

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PADDING = 0x3d;

export function btoa(data: unknown): string {
  const binary = `${data}`;
  if (/[\u0100-\uffff]/.test(binary)) {
    throw new DOMException("btoa takes only characters up to U+00FF. Encode the text first", "InvalidCharacterError");
  }
  const digits = new Uint8Array(Math.ceil(binary.length / 3) * 4);
  for (let from = 0, to = 0; from < binary.length; ) {
    const bits = (binary.charCodeAt(from++) << 16) | (binary.charCodeAt(from++) << 8) | binary.charCodeAt(from++);
    for (let shift = 18; shift >= 0; shift -= 6) digits[to++] = alphabet.charCodeAt((bits >> shift) & 63);
  }
  return toBinaryString(digits.fill(PADDING, Math.ceil((binary.length * 4) / 3)));
}

export function atob(data: unknown): string {
  let digits = `${data}`.replace(/[\t\n\f\r ]/g, "");
  if (digits.length % 4 === 0 && digits.endsWith("=")) digits = digits.slice(0, digits.endsWith("==") ? -2 : -1);
  if (digits.length % 4 === 1 || /[^A-Za-z0-9+/]/.test(digits)) {
    throw new DOMException("The text given to atob is not base64", "InvalidCharacterError");
  }
  const bytes = new Uint8Array((digits.length * 3) >> 2);
  for (let from = 0, to = 0, bits = 0; from < digits.length; from++) {
    bits = (bits << 6) | alphabet.indexOf(digits[from] as string);
    if (from & 3) bytes[to++] = bits >> (6 - 2 * (from & 3));
  }
  return toBinaryString(bytes);
}
