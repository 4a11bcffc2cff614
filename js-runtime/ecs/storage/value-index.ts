import { SortedNumbers } from "./sorted-numbers.ts";

/** The rows of a table by the value of one field. */
export class ValueIndex {
  /** A value that only one row has needs no set. */
  readonly #rows = new Map<unknown, number | Set<number>>();
  readonly #sorted: SortedNumbers | undefined;

  constructor(numeric: boolean) {
    this.#sorted = numeric ? new SortedNumbers() : undefined;
  }

  add(value: unknown, row: number): void {
    const known = this.#rows.get(value);
    if (typeof known === "object") known.add(row);
    else this.#rows.set(value, known === undefined ? row : new Set([known, row]));
    if (known === undefined) this.#sorted?.add(value as number);
  }

  delete(value: unknown, row: number): void {
    const known = this.#rows.get(value);
    if (typeof known === "object" && known.size > 1) known.delete(row);
    else {
      this.#rows.delete(value);
      this.#sorted?.delete(value as number);
    }
  }

  count(value: unknown): number {
    const known = this.#rows.get(value);
    return typeof known === "object" ? known.size : known === undefined ? 0 : 1;
  }

  equalTo(value: unknown): number[] {
    const known = this.#rows.get(value);
    return typeof known === "object" ? [...known] : known === undefined ? [] : [known];
  }

  between(least: number, most: number): number[] {
    return (this.#sorted as SortedNumbers).between(least, most).flatMap((value) => this.equalTo(value));
  }
}
