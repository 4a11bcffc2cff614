import { WireError } from "./wire-error.ts";

/** How many code points to pass to one call, whose arguments live on the stack. */
const CHUNK = 4096;
const SMALLEST_POINT = [0, 0x80, 0x800, 0x10000];

/** Reads UTF-8, refusing overlong forms, surrogates and cut sequences. */
export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  let points: number[] = [];
  let at = start;
  while (at < end) {
    let point = bytes[at++] as number;
    if (point > 0x7f) {
      const more = point >= 0xf0 ? 3 : point >= 0xe0 ? 2 : 1;
      let valid = point >= 0xc0 && point < 0xf8 && at + more <= end;
      point &= 0x3f >> more;
      for (let i = 0; valid && i < more; i++) {
        const byte = bytes[at++] as number;
        valid = (byte & 0xc0) === 0x80;
        point = (point << 6) | (byte & 0x3f);
      }
      if (!valid || point < (SMALLEST_POINT[more] as number) || point > 0x10ffff || point >> 11 === 0x1b) {
        throw new WireError("The text is invalid UTF-8");
      }
    }
    if (points.push(point) === CHUNK) {
      text += String.fromCodePoint(...points);
      points = [];
    }
  }
  return text + String.fromCodePoint(...points);
}
