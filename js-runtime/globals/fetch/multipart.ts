import { bytesOf, File } from "../blob.ts";
import { concat, fromBinaryString, toBinaryString } from "../bytes.ts";
import { decodeUtf8 } from "../utf8.ts";
import { FormData } from "./form-data.ts";

const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

export function writeMultipart(form: FormData, boundary: string): Uint8Array {
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrlf(name))}`;
    if (typeof value === "string") return [`${head}\r\n\r\n${withCrlf(value)}\r\n`];
    const type = value.type || "application/octet-stream";
    return [`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, "\r\n"];
  });
  return concat([...parts, `--${boundary}--\r\n`].map(bytesOf));
}

export function readMultipart(bytes: Uint8Array, boundary: string): FormData {
  const form = new FormData();
  const parts = `\r\n${toBinaryString(bytes)}`.split(`\r\n--${boundary}`).slice(1);
  if (!parts.pop()?.startsWith("--")) throw new TypeError("The multipart body is cut short");
  for (const part of parts) {
    const headEnd = part.indexOf("\r\n\r\n");
    const head = decodeUtf8(fromBinaryString(part.slice(0, Math.max(headEnd, 0))));
    const content = fromBinaryString(part.slice(headEnd + 4));
    const name = parameter(head, "name");
    if (name === undefined) throw new TypeError("A part of the multipart body has no name");
    const fileName = parameter(head, "filename");
    const type = /^content-type: *(.*)/im.exec(head)?.[1] ?? "text/plain";
    form.append(name, fileName === undefined ? decodeUtf8(content) : new File([content], fileName, { type }));
  }
  return form;
}

function parameter(head: string, wanted: string): string | undefined {
  for (const [, name, inQuotes, bare] of head.matchAll(/; *(\w+)=(?:"([^"]*)"|([^;\s]*))/g)) {
    if (name?.toLowerCase() === wanted) return (inQuotes ?? bare)?.replace(/%22|%0D|%0A/g, decodeURIComponent);
  }
  return undefined;
}
