import type { Kind, RecordOf } from "../define/component.ts";
import type { Entity, EntityColumn } from "../define/entity.ts";

export interface Optional<K extends Kind = Kind> {
  readonly column: "optional";
  readonly kind: K;
}

/** A column that is null where the entity lacks the kind. */
export function optional<K extends Kind>(kind: K): Optional<K> {
  return { column: "optional", kind };
}

export type Column = EntityColumn | Kind | Optional;

type Held<K> = K extends Kind<unknown, undefined> ? RecordOf<K> : RecordOf<K>[];

type Cell<C> = C extends EntityColumn ? Entity : C extends Optional<infer K> ? Held<K> | null : Held<C>;

/** The column of a `many` kind is a list, so that an entity has one row. */
export type Row<Columns> = { -readonly [I in keyof Columns]: Cell<Columns[I]> };

type Raw<C> = C extends EntityColumn
  ? readonly Entity[]
  : C extends Kind<infer V, undefined, infer Indexed>
    ? {
        readonly [F in keyof V as V[F] extends Entity
          ? never
          : V[F] extends number
            ? Exclude<F, Indexed>
            : never]: number[];
      }
    : never;

export type RawColumns<Columns extends readonly unknown[]> = { -readonly [I in keyof Columns]: Raw<Columns[I]> };

/**
 * It reads the world each time that it is used, so it can be kept. A loop visits the entities that matched when it
 * began and still do when their turn comes, once each. Its scope stays as it was when it began.
 */
export interface Query<Columns extends readonly Column[]> extends Iterable<Row<Columns>> {
  /** Null for none, and a `MultipleResultsError` for several. */
  one(): Row<Columns> | null;
  count(): number;
  /**
   * Calls `loop` once, with the matching entities' slots and, for each column, its unindexed numeric fields as arrays
   * by slot. Nothing checks or logs what is written to them. No column may be optional or `many`.
   */
  bulk(loop: (slots: readonly number[], ...columns: RawColumns<Columns>) => void): void;
}
