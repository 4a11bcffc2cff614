export type Attributes = Record<string, unknown>;

export interface PersistOptions<T> {
  /** Names the saved data. Declarations with one key share one state. */
  readonly key: string;
  /** Raise it when the attributes' meaning changes. Default: 1. */
  readonly version?: number;
  /** Turns what an older version saved into this version's attributes. Those that it leaves out take their defaults. */
  migrate?(saved: Readonly<Record<string, unknown>>, version: number): Partial<T>;
}

export interface StateOptions<T> {
  /** Names it in snapshots. Without one it is known by its order among its owner's. */
  readonly key?: string;
  /** Leaves all of it, or these attributes, out of snapshots and saves. */
  readonly transient?: boolean | readonly (keyof T & string)[];
  /** Makes it survive a restart. */
  readonly persist?: PersistOptions<T>;
}

/** Filled in only in a bundle that mentions `persist`. `names` are the attributes to save. */
export const persistence: {
  declare?: (defaults: Attributes, options: PersistOptions<Attributes>, names: readonly string[]) => Attributes;
  flush?: () => void;
} = {};
