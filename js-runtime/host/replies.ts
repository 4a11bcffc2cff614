export interface PendingCall {
  readonly name: string;
  /** The owner that awaits its result, if it has one. */
  readonly owner: object | undefined;
  receive(outcome: number, value: unknown): unknown;
}

/** The calls and streams that the host may still answer, by number. */
export const pendingCalls: Map<number, PendingCall> = /* @__PURE__ */ new Map();
