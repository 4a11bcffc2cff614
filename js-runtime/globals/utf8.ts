import { fromBinaryString, toBinaryString } from "./bytes.ts";

const whole =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}/;
const begun =
  /\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]?|[\xc2-\xf4]/;

export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}

export function encodeUtf8(text: string): Uint8Array {
  return fromBinaryString(unescape(encodeURIComponent(wellFormed(text))));
}

/** Gives U+FFFD for each broken sequence, or throws a `TypeError` if `fatal`. It keeps a byte-order mark. */
export function decodeUtf8(bytes: Uint8Array, fatal = false): string {
  const binary = toBinaryString(bytes);
  try {
    return decodeURIComponent(escape(binary));
  } catch (error) {
    if (!(error instanceof URIError)) throw error;
    if (fatal) throw new TypeError("The data is not valid utf-8");
    const sequence = new RegExp(`(${whole.source})|${begun.source}|[\\x80-\\xff]`, "g");
    return decodeURIComponent(escape(binary.replace(sequence, (_, valid?: string) => valid ?? "\xef\xbf\xbd")));
  }
}

/** As the web reads a body or a file: without a byte-order mark. */
export function readText(bytes: Uint8Array): string {
  return decodeUtf8(bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes);
}

/** How many of the last bytes begin a character that more bytes could complete. */
export function unfinishedUtf8(bytes: Uint8Array): number {
  return new RegExp(`(?:${begun.source})$`).exec(toBinaryString(bytes.subarray(-3)))?.[0].length ?? 0;
}
