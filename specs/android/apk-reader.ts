import { readFileSync } from "node:fs";
import { readZip } from "../../bundler/native/android/zip.ts";

/** Where the data of each uncompressed entry begins. */
export function storedOffsets(file: string): Map<string, number> {
  const zip = readFileSync(file);
  const offsets = new Map<string, number>();
  const directory = zip.readUInt32LE(zip.lastIndexOf("PK\x05\x06", undefined, "latin1") + 16);
  for (let at = directory; zip.readUInt32LE(at) === 0x02014b50; ) {
    const [name = 0, extra = 0, comment = 0] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const header = zip.readUInt32LE(at + 42);
    const data = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    if (zip.readUInt16LE(at + 10) === 0) offsets.set(zip.toString("utf8", at + 46, at + 46 + name), data);
    at += 46 + name + extra + comment;
  }
  return offsets;
}

/** Each class that the APK's code defines, such as `kotlin/Unit`, with its members as `name descriptor [native]`. */
export function definedClasses(file: string): Map<string, string[]> {
  return new Map(
    readZip(file, (path) => path.endsWith(".dex")).flatMap(({ content }) => readDex(Buffer.from(content))),
  );
}

function readDex(dex: Buffer): [string, string[]][] {
  const [strings, types, protos, fields, methods, classes] = [60, 68, 76, 84, 92, 100].map((at) =>
    dex.readUInt32LE(at),
  );
  const row = (table = 0, size = 0, index = 0): number => table + size * index;
  const string = (index: number): string => {
    let at = dex.readUInt32LE(row(strings, 4, index));
    while (dex.readUInt8(at++) & 0x80);
    return dex.toString("utf8", at, dex.indexOf(0, at));
  };
  const type = (index: number): string => string(dex.readUInt32LE(row(types, 4, index)));
  const proto = (index: number): string => {
    const list = dex.readUInt32LE(row(protos, 12, index) + 8);
    const length = list === 0 ? 0 : dex.readUInt32LE(list);
    const parameters = Array.from({ length }, (_, each) => type(dex.readUInt16LE(list + 4 + 2 * each)));
    return `(${parameters.join("")})${type(dex.readUInt32LE(row(protos, 12, index) + 4))}`;
  };
  const members = (start: number): string[] => {
    let at = start;
    const number = (): number => {
      for (let value = 0, scale = 1; ; scale *= 128) {
        const byte = dex.readUInt8(at++);
        value += (byte & 0x7f) * scale;
        if (byte < 0x80) return value;
      }
    };
    // Static fields, instance fields, direct methods and virtual methods.
    return [number(), number(), number(), number()].flatMap((length, kind) => {
      let index = 0;
      return Array.from({ length }, () => {
        index += number();
        const native = number() & 0x100 ? " native" : "";
        if (kind > 1) number();
        const id = row(kind > 1 ? methods : fields, 8, index);
        return `${string(dex.readUInt32LE(id + 4))} ${(kind > 1 ? proto : type)(dex.readUInt16LE(id + 2))}${native}`;
      });
    });
  };
  return Array.from({ length: dex.readUInt32LE(96) }, (_, index) => {
    const definition = row(classes, 32, index);
    const data = dex.readUInt32LE(definition + 24);
    return [type(dex.readUInt32LE(definition)).slice(1, -1), data === 0 ? [] : members(data)];
  });
}
