declare const signature: unique symbol;

/** The params of a screen that takes none. */
export type NoParams = Record<never, never>;

/** What `screen` and `lazy` make. */
export interface Screen<Params = NoParams, Result = undefined> {
  readonly name: string;
  readonly [signature]: (params: Params) => Result;
}

export type AnyScreen = Screen<never, unknown>;

/**
 * Augment this to type destinations that are given by name:
 * `declare module "dunlin" { interface Routes { pick: { params: { start: number }; result: number } } }`.
 * The screen's own type, `pick: typeof Pick`, works too.
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps augment it
export interface Routes {}

/** A screen, or a name in the registry. */
export type Destination = AnyScreen | (keyof Routes & string) | (string & NoParams);

type Described<To> = To extends keyof Routes ? Routes[To] : To;

export type ParamsOf<To> =
  Described<To> extends Screen<infer Params, unknown>
    ? Params
    : Described<To> extends { params: infer Params }
      ? Params
      : object;

export type ResultOf<To> =
  Described<To> extends Screen<never, infer Result>
    ? Result
    : Described<To> extends { result: infer Result }
      ? Result
      : unknown;

/** Params may be left out only if none is required. */
export type ParamsArguments<To, More extends unknown[] = []> =
  NoParams extends ParamsOf<To>
    ? [params?: ParamsOf<To> | undefined, ...More]
    : undefined extends ParamsOf<To>
      ? [params?: ParamsOf<To>, ...More]
      : [params: ParamsOf<To>, ...More];

export interface ResetOptions {
  /** Clears every stack. A screen that is the root of none is then shown without tabs or drawer. */
  readonly all?: boolean;
}

/** Requests take effect after the handler returns, in order. Those from a screen that is not visible are ignored. */
export interface Navigator<Result = unknown> {
  /** Resolves with the value given to `pop`, or with undefined if the screen is left another way. */
  push<const To extends Destination>(to: To, ...params: ParamsArguments<To>): Promise<ResultOf<To> | undefined>;
  /** Does nothing at the root of a stack. */
  pop(result?: Result): void;
  /** Pops to the nearest such screen. With none in the stack, nothing happens. */
  popTo(to: Destination): void;
  popToRoot(): void;
  /** Makes a new root, with no way back. */
  resetTo<const To extends Destination>(to: To, ...rest: ParamsArguments<To, [options?: ResetOptions]>): void;
  /** Shows the stack of this name, among tabs or a drawer's entries. */
  switchTab(name: string): void;
}
