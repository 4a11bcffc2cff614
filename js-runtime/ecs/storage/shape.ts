import type { Table } from "./table.ts";

/** The entities that have exactly one set of kinds. Queries match shapes, so a change updates no query. */
export interface Shape {
  readonly tables: readonly Table[];
  /** By table id. */
  readonly has: readonly boolean[];
  /** By table id: the shape that differs in that kind alone, once it has been needed. */
  readonly neighbours: (Shape | undefined)[];
  readonly slots: number[];
  /** The store's clock when `slots` last changed. */
  changed: number;
}

export class Shapes {
  /** It only grows. */
  readonly all: Shape[] = [];
  readonly empty: Shape;
  readonly #tables: readonly Table[];
  readonly #byKey = new Map<string, Shape>();

  constructor(tables: readonly Table[]) {
    this.#tables = tables;
    this.empty = this.#shape(tables.map(() => false));
  }

  /** The shape with `table` if this one lacks it, and without it otherwise. */
  toggled(shape: Shape, { id }: Table): Shape {
    shape.neighbours[id] ??= this.#shape(shape.has.with(id, !shape.has[id]));
    return shape.neighbours[id];
  }

  #shape(has: readonly boolean[]): Shape {
    const tables = this.#tables.filter(({ id }) => has[id]);
    const key = tables.map(({ id }) => id).join();
    let shape = this.#byKey.get(key);
    if (shape === undefined) {
      shape = { tables, has, neighbours: has.map(() => undefined), slots: [], changed: 0 };
      this.#byKey.set(key, shape);
      this.all.push(shape);
    }
    return shape;
  }
}
