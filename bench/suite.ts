export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly { readonly name: string; readonly values: readonly number[] }[];
}

export interface Target {
  readonly name: string;
  readonly value: number;
  readonly atMost: number;
}

export interface Findings {
  /** The engine, the peers' versions and how it was timed. */
  readonly method: string;
  readonly tables: readonly Table[];
  readonly targets: readonly Target[];
}

/** What `bench/<name>/index.ts` exports as `run`. It throws if contenders disagree on a result. */
export type Suite = () => Promise<Findings>;
