import { encodeUtf8 } from "./utf8.ts";

export class TextEncoder {
  get encoding(): string {
    return "utf-8";
  }

  encode(text: unknown = ""): Uint8Array {
    return encodeUtf8(`${text}`);
  }

  encodeInto(text: string, destination: Uint8Array): { read: number; written: number } {
    const bytes = encodeUtf8(`${text}`.slice(0, destination.length + 1));
    let written = Math.min(bytes.length, destination.length);
    while (((bytes[written] ?? 0) & 0xc0) === 0x80) written--;
    const fitting = bytes.subarray(0, written);
    destination.set(fitting);
    return { read: fitting.reduce((units, byte) => units + unitsBegunBy(byte), 0), written };
  }
}

function unitsBegunBy(byte: number): number {
  if (byte >= 0xf0) return 2;
  return (byte & 0xc0) === 0x80 ? 0 : 1;
}
