const LONGEST_PATH = 12;

/** A value that cannot cross the bridge, or bytes that hold no such value. */
export class WireError extends Error {
  override readonly name = "WireError";
  readonly #problem: string;
  readonly #steps: string[] = [];

  constructor(problem: string) {
    super(problem);
    this.#problem = problem;
  }

  /** Adds one step to the path in the message. Callers add them from the inside out, as the error passes. */
  within(step: string | number): this {
    const steps = this.#steps;
    steps.unshift(typeof step === "number" ? `[${step}]` : `.${step}`);
    if (steps.length > LONGEST_PATH) steps.splice(LONGEST_PATH, 2, "...");
    this.message = `${this.#problem}, at ${steps.join("").replace(/^\./, "")}`;
    return this;
  }
}

/** For a `catch` around one part of a value: locates a `WireError`, and leaves other errors as they are. */
export function located(error: unknown, step: string | number): unknown {
  return error instanceof WireError ? error.within(step) : error;
}
