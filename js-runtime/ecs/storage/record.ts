/** What a record needs of its table. */
export interface Home {
  readonly definition: object;
  readonly accessors: PropertyDescriptorMap;
  update(row: number, changes: unknown): void;
}

/**
 * A window on one row of a table, made when it is first asked for. Its fields are its own enumerable properties, so
 * it spreads and prints like a plain object. Once its component is removed it holds the last values, and no longer
 * touches the row, which another entity may take.
 */
export class LiveRecord {
  readonly #home: Home;
  readonly #entity: number;
  #row: number;
  #last: Record<string, unknown> | undefined;

  constructor(home: Home, row: number, entity: number) {
    this.#home = home;
    this.#row = row;
    this.#entity = entity;
    Object.preventExtensions(Object.defineProperties(this, home.accessors));
  }

  static homeOf(record: LiveRecord): Home {
    return record.#home;
  }

  static entityOf(record: LiveRecord): number {
    return record.#entity;
  }

  /** -1 once it has been removed. */
  static rowOf(record: LiveRecord): number {
    return record.#row;
  }

  static detach(record: LiveRecord): void {
    record.#last = { ...record };
    record.#row = -1;
  }

  /** @param direct converts a value for a field whose changes nothing else needs to hear of */
  static accessor(
    name: string,
    column: unknown[],
    isDate: boolean,
    direct: ((value: unknown) => unknown) | undefined,
  ): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: LiveRecord): unknown {
        const row = this.#row;
        if (row < 0) return this.#last?.[name];
        return isDate ? new Date(column[row] as number) : column[row];
      },
      set(this: LiveRecord, value: unknown): void {
        const row = this.#row;
        const stored = direct?.(value);
        if (row < 0) (this.#last as Record<string, unknown>)[name] = value;
        else if (stored !== undefined) column[row] = stored;
        else if (value === undefined) throw new TypeError(`The field "${name}" cannot be set to undefined.`);
        else this.#home.update(row, { [name]: value });
      },
    };
  }
}
