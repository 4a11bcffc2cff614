/** What `work` gives, or the name of the error that it throws. */
export function outcome(work: () => unknown): unknown {
  const nameOf = (error: unknown) => `threw ${(error as Error).name}`;
  try {
    const result = work();
    return result instanceof Promise ? result.catch(nameOf) : result;
  } catch (error) {
    return nameOf(error);
  }
}

export const outcomes = (...works: (() => unknown)[]) => Promise.all(works.map(outcome));
