import { concat, isBinary, toBinaryString, viewOf } from "./bytes.ts";
import { decodeUtf8, unfinishedUtf8, wellFormed } from "./utf8.ts";

interface Encoding {
  readonly name: string;
  readonly labels: RegExp;
  decode(bytes: Uint8Array, fatal: boolean): string;
  /** How many of the last bytes must wait for the next piece of a stream. */
  unfinished(bytes: Uint8Array): number;
}

/** The characters of windows-1252 from 0x80 to 0x9f. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function utf16(name: string, labels: RegExp, high: 0 | 1): Encoding {
  const unfinished = (bytes: Uint8Array): number => {
    const odd = bytes.length % 2;
    return odd + (((bytes[bytes.length - odd - 2 + high] ?? 0) & 0xfc) === 0xd8 ? 2 : 0);
  };
  const decode = (bytes: Uint8Array, fatal: boolean): string => {
    const end = bytes.length - unfinished(bytes);
    let units = "";
    for (let at = 0; at < end; at += 2) {
      units += String.fromCharCode(((bytes[at + high] as number) << 8) | (bytes[at + 1 - high] as number));
    }
    const text = wellFormed(units) + (end < bytes.length ? "\ufffd" : "");
    if (fatal && text !== units) throw new TypeError(`The data is not valid ${name}`);
    return text;
  };
  return { name, labels, decode, unfinished };
}

const encodings: readonly Encoding[] = [
  { name: "utf-8", labels: /^(unicode-1-1-)?utf-?8$/, decode: decodeUtf8, unfinished: unfinishedUtf8 },
  utf16("utf-16le", /^(utf-16(le)?|ucs-2|unicode)$/, 1),
  utf16("utf-16be", /^utf-16be$/, 0),
  {
    name: "windows-1252",
    labels: /^((windows-|cp)1252|l(atin)?1|iso[-_]?8859-?1|(us-)?ascii)$/,
    decode: (bytes) =>
      toBinaryString(bytes).replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80)),
    unfinished: () => 0,
  },
];

export class TextDecoder {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  readonly #encoding: Encoding;
  #waiting: Uint8Array = new Uint8Array();
  #atStart = true;

  constructor(label = "utf-8", options?: { fatal?: boolean; ignoreBOM?: boolean }) {
    const encoding = encodings.find(({ labels }) => labels.test(`${label}`.trim().toLowerCase()));
    if (!encoding) {
      throw new RangeError(`TextDecoder cannot read "${label}". Use ${encodings.map(({ name }) => name).join(", ")}`);
    }
    this.#encoding = encoding;
    this.encoding = encoding.name;
    this.fatal = Boolean(options?.fatal);
    this.ignoreBOM = Boolean(options?.ignoreBOM);
  }

  decode(source: unknown = new Uint8Array(), options?: { stream?: boolean }): string {
    if (!isBinary(source)) throw new TypeError("TextDecoder.decode takes an ArrayBuffer or a view of one");
    const bytes = this.#waiting.length > 0 ? concat([this.#waiting, viewOf(source)]) : viewOf(source);
    const end = bytes.length - (options?.stream ? this.#encoding.unfinished(bytes) : 0);
    const atStart = this.#atStart;
    this.#waiting = bytes.slice(end);
    this.#atStart = !options?.stream || (atStart && end === 0);
    const text = this.#encoding.decode(bytes.subarray(0, end), this.fatal);
    return atStart && !this.ignoreBOM && text[0] === "\ufeff" ? text.slice(1) : text;
  }
}
