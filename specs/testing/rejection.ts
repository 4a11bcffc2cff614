// These use nothing of Node or mocha, so that they run in QuickJS too.

/** The error that a promise must reject with. */
export function rejection(promise: Promise<unknown>): Promise<Error> {
  return promise.then(
    () => Promise.reject(new Error("Expected a failure, but the call succeeded.")),
    (error: Error) => error,
  );
}

/** The message that a promise must reject with. */
export async function failureOf(promise: Promise<unknown>): Promise<string> {
  return (await rejection(promise)).message;
}
