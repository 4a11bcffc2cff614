/** Thrown where one result was needed and there is none. */
export class NoResultsError extends Error {
  override readonly name = "NoResultsError";
}

/** Thrown where at most one result was expected and there are several. */
export class MultipleResultsError extends Error {
  override readonly name = "MultipleResultsError";
}

export function atMostOne<T>(results: readonly T[], what: string): T | null {
  if (results.length > 1) throw new MultipleResultsError(`${what} found ${results.length} results, not one.`);
  return results[0] ?? null;
}
