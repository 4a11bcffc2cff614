declare const signature: unique symbol;

/** One method of a capability. */
export interface Method<Args, Result> {
  /** Its tag or, for a capability that the app defined, its name. */
  readonly id: number | string;
  /** Such as `kv.get`. */
  readonly name: string;
  readonly [signature]?: (args: Args) => Result;
}
