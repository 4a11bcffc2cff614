import { readFileSync } from "node:fs";
import { UserError } from "../user-error.ts";

/** Reads a text file saved as UTF-8 or UTF-16, without its byte-order mark. Another encoding is refused, not guessed. */
export function readSourceText(file: string, name: string = file): string {
  const bytes = readFileSync(file);
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
    const line = lines.findIndex((text) => text.includes("\uFFFD")) + 1;
    throw new UserError(`${name}:${line}: this line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

function detectEncoding([first, second]: Uint8Array): string {
  // Without a mark, the zero half of the first character gives UTF-16 away: no source file starts with NUL.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
