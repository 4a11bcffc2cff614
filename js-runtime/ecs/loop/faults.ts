import { failure } from "../surroundings.ts";

/** Runs app code for the loop, which must go on. What it throws or rejects with is reported under `name`. */
export type Attempt = (name: string, action: () => unknown) => void;

export function attempting(report: (error: Error) => void): Attempt {
  return (name, action) => {
    try {
      const result = action();
      if (result instanceof Promise) result.catch((error: unknown) => report(failure(`${name} failed`, error)));
    } catch (error) {
      report(failure(`${name} failed`, error));
    }
  };
}
