import { quote } from "../../host/quote.ts";
import { sameValue } from "../../wire/values.ts";
import { type Definition, type Marks, type Prepared, unmarked } from "../define/definition.ts";
import { logLine } from "../surroundings.ts";
import { LiveRecord } from "./record.ts";
import { ValueIndex } from "./value-index.ts";

/**
 * One kind's components in one world, with an array for each field. An entity's slot is its row, so no value ever
 * moves; only a `many` kind hands out rows of its own. The arrays are plain ones: QuickJS reads and writes them as
 * fast as typed arrays if they have no holes, and they grow in place under a loop that holds them.
 */
export class Table {
  /** Its place among its world's tables. */
  readonly id: number;
  readonly definition: Definition;
  readonly many: boolean;
  readonly columns: unknown[][];
  readonly marks: Marks[] = [];
  readonly records: (LiveRecord | undefined)[] = [];
  readonly accessors: PropertyDescriptorMap = {};
  /** By the field's position. */
  readonly indexes: (ValueIndex | undefined)[];
  /** The columns that may be written unchecked, by name. */
  readonly raw: Record<string, unknown[]> = {};
  /** Whether an instance has ever brought tags of its own. */
  instanceTags = false;
  /** Whether a row is only numbers and booleans that nothing watches, and so can be left behind as it is. */
  readonly #bare: boolean;
  readonly #handles: readonly number[];
  readonly #rowsBySlot = new Map<number, number[]>();
  readonly #slotsByRow: number[] = [];
  readonly #freeRows: number[] = [];

  /** @param handles the entity in each slot */
  constructor(id: number, definition: Definition, handles: readonly number[]) {
    const { schema, indexed, options } = definition;
    this.id = id;
    this.definition = definition;
    this.many = options.many !== undefined;
    this.#handles = handles;
    this.columns = schema.fields.map(() => []);
    this.indexes = schema.fields.map((field) => (indexed.includes(field) ? new ValueIndex(field.numeric) : undefined));
    const holdsMemory = schema.fields.some(({ type }) => type === "string" || type === "data");
    this.#bare = !this.many && !options.logEdits && indexed.length === 0 && !holdsMemory;
    const watched = options.validate !== undefined || options.logEdits || options.many === "distinct";
    for (const { name, position, type, numeric, convert } of schema.fields) {
      const column = this.columns[position] as unknown[];
      const unindexed = this.indexes[position] === undefined;
      const direct = unindexed && !watched ? convert : undefined;
      this.accessors[name] = LiveRecord.accessor(name, column, type === "date", direct);
      if (numeric && unindexed) this.raw[name] = column;
    }
    Object.freeze(this.raw);
  }

  /** The rows of an entity that has this kind, in the order of their addition. */
  rowsOf(slot: number): readonly number[] {
    return this.many ? (this.#rowsBySlot.get(slot) as number[]) : [slot];
  }

  slotOf(row: number): number {
    return this.many ? (this.#slotsByRow[row] as number) : row;
  }

  record(row: number): LiveRecord {
    this.records[row] ??= new LiveRecord(this, row, this.#handles[this.slotOf(row)] as number);
    return this.records[row];
  }

  values(row: number): unknown[] {
    return this.columns.map((column) => column[row]);
  }

  /** The first of an entity's rows that holds `values`. */
  find(slot: number, values: readonly unknown[]): number | undefined {
    return this.rowsOf(slot)?.find((row) => this.columns.every((column, i) => sameValue(column[row], values[i])));
  }

  insert(slot: number, { values, marks }: Prepared): void {
    const row = this.many ? this.#takeRow(slot, values) : slot;
    if (row < 0) return;
    if (row >= this.marks.length) this.#grow(row);
    const columns = this.columns;
    for (let i = 0; i < columns.length; i++) (columns[i] as unknown[])[row] = values[i];
    this.marks[row] = marks;
    if (marks !== unmarked && marks.tags.length > 0) this.instanceTags = true;
    if (this.#bare) return;
    for (let i = 0; i < columns.length; i++) this.indexes[i]?.add(values[i], row);
    this.#log(row, "added");
  }

  /** -1 if a distinct kind has that value already. */
  #takeRow(slot: number, values: readonly unknown[]): number {
    if (this.definition.options.many === "distinct" && this.find(slot, values) !== undefined) return -1;
    const row = this.#freeRows.pop() ?? this.#slotsByRow.length;
    this.#slotsByRow[row] = slot;
    if (this.#rowsBySlot.get(slot)?.push(row) === undefined) this.#rowsBySlot.set(slot, [row]);
    return row;
  }

  #grow(row: number): void {
    for (let next = this.marks.length; next <= row + 15; next++) {
      this.marks[next] = unmarked;
      this.records[next] = undefined;
      for (let i = 0; i < this.columns.length; i++) (this.columns[i] as unknown[])[next] = 0;
    }
  }

  /** Changes some fields, all or none. */
  update(row: number, changes: unknown): void {
    const { definition } = this;
    const values = definition.validated(definition.schema.values(changes, this.values(row)));
    if (definition.options.many === "distinct" && (this.find(this.slotOf(row), values) ?? row) !== row) {
      const fields = quote(definition.schema.object(values));
      throw new RangeError(`${definition.name} is distinct, and this entity has ${fields} already.`);
    }
    this.#write(row, values);
  }

  overwrite(row: number, { values, marks }: Prepared): void {
    this.marks[row] = marks;
    if (marks.tags.length > 0) this.instanceTags = true;
    this.#write(row, values);
  }

  #write(row: number, values: readonly unknown[]): void {
    for (let i = 0; i < values.length; i++) {
      const column = this.columns[i] as unknown[];
      if (column[row] !== values[i]) {
        this.indexes[i]?.delete(column[row], row);
        this.indexes[i]?.add(values[i], row);
      }
      column[row] = values[i];
    }
    this.#log(row, "changed to");
  }

  /** Removes all of an entity's rows. */
  drop(slot: number): void {
    if (this.#bare && this.records[slot] === undefined) return;
    for (const row of this.rowsOf(slot)) this.#release(row);
    if (this.many) this.#rowsBySlot.delete(slot);
  }

  /** Removes one of the several rows of an entity. */
  dropRow(row: number): void {
    const rows = this.#rowsBySlot.get(this.slotOf(row)) as number[];
    rows.splice(rows.indexOf(row), 1);
    this.#release(row);
  }

  #release(row: number): void {
    this.#log(row, "removed");
    const record = this.records[row];
    if (record !== undefined) LiveRecord.detach(record);
    this.records[row] = undefined;
    for (let i = 0; i < this.columns.length; i++) {
      const column = this.columns[i] as unknown[];
      this.indexes[i]?.delete(column[row], row);
      column[row] = 0;
    }
    if (this.many) this.#freeRows.push(row);
  }

  #log(row: number, what: string): void {
    const { name, schema, options } = this.definition;
    if (!options.logEdits) return;
    const entity = this.#handles[this.slotOf(row)];
    const fields = JSON.stringify(schema.object(this.values(row)));
    logLine(`${name}${entity === undefined ? "" : ` of entity ${entity}`}: ${what} ${fields}`);
  }
}
