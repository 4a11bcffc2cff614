interface Waiter {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** Pairs requests to another thread or process with their replies. */
export class Replies {
  readonly #waiters = new Map<number, Waiter>();
  readonly #onWaiting: (waiting: boolean) => void;
  #lastId = 0;
  #ended: Error | undefined;

  /** `onWaiting` lets the other side keep Node alive only while it owes a reply. */
  constructor(onWaiting: (waiting: boolean) => void) {
    this.#onWaiting = onWaiting;
  }

  expect(send: (id: number) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#ended) throw this.#ended;
      const id = ++this.#lastId;
      send(id);
      this.#waiters.set(id, { resolve, reject });
      this.#onWaiting(true);
    });
  }

  settle(id: number, value: unknown, failure: string | undefined): void {
    const waiter = this.#waiters.get(id);
    this.#waiters.delete(id);
    this.#onWaiting(this.#waiters.size > 0);
    if (failure === undefined) waiter?.resolve(value);
    else waiter?.reject(new Error(failure));
  }

  /** The other side is gone: every request, waiting or yet to come, fails with this error. */
  end(error: Error): void {
    this.#ended ??= error;
    for (const waiter of this.#waiters.values()) waiter.reject(this.#ended);
    this.#waiters.clear();
    this.#onWaiting(false);
  }
}
