import { Blob, File } from "../blob.ts";
import { Pairs } from "./pairs.ts";

type Entry = [name: string, value: string | File];

function entry(name: unknown, value: unknown, fileName: string | undefined): Entry {
  if (!(value instanceof Blob)) {
    if (fileName !== undefined) throw new TypeError(`The field ${name} has a file name, so its value must be a Blob`);
    return [`${name}`, `${value}`];
  }
  const isNamed = value instanceof File && fileName === undefined;
  return [`${name}`, isNamed ? value : new File([value], fileName ?? "blob", value)];
}

export class FormData extends Pairs<string | File> {
  #entries: Entry[] = [];

  get [Symbol.toStringTag](): string {
    return "FormData";
  }

  append(name: string, value: unknown, fileName?: string): void {
    this.#entries.push(entry(name, value, fileName));
  }

  set(name: string, value: unknown, fileName?: string): void {
    const replacement = entry(name, value, fileName);
    const first = this.#entries.findIndex(([key]) => key === replacement[0]);
    this.delete(name);
    this.#entries.splice(first < 0 ? this.#entries.length : first, 0, replacement);
  }

  get(name: string): string | File | null {
    return this.getAll(name)[0] ?? null;
  }

  getAll(name: string): (string | File)[] {
    return this.#entries.filter(([key]) => key === `${name}`).map(([, value]) => value);
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  delete(name: string): void {
    this.#entries = this.#entries.filter(([key]) => key !== `${name}`);
  }

  *entries(): IterableIterator<Entry> {
    for (const [name, value] of this.#entries) yield [name, value];
  }
}
