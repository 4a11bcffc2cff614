const LONGEST_RUN = 256;

/** The first position below `length` whose number is at least `value`, else `length`. */
function lowerBound(length: number, at: (position: number) => number, value: number): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >> 1;
    if (at(middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const placeIn = (run: number[], value: number): number => lowerBound(run.length, (i) => run[i] as number, value);

/** Different numbers in order, in short runs, so that a change moves few of them. No run is empty. */
export class SortedNumbers {
  readonly #runs: number[][] = [];

  /** The first run that reaches `value`, else the last. */
  #runFor(value: number): number {
    const runs = this.#runs;
    return lowerBound(runs.length - 1, (i) => runs[i]?.at(-1) as number, value);
  }

  add(value: number): void {
    const at = this.#runFor(value);
    const run = this.#runs[at];
    if (run === undefined) this.#runs.push([value]);
    else {
      run.splice(placeIn(run, value), 0, value);
      if (run.length > LONGEST_RUN) this.#runs.splice(at + 1, 0, run.splice(LONGEST_RUN / 2));
    }
  }

  /** The number must be there. */
  delete(value: number): void {
    const at = this.#runFor(value);
    const run = this.#runs[at] as number[];
    run.splice(placeIn(run, value), 1);
    if (run.length === 0) this.#runs.splice(at, 1);
  }

  between(least: number, most: number): number[] {
    const found: number[] = [];
    for (let at = this.#runFor(least); at < this.#runs.length; at++) {
      const run = this.#runs[at] as number[];
      for (let i = found.length === 0 ? placeIn(run, least) : 0; i < run.length; i++) {
        if ((run[i] as number) > most) return found;
        found.push(run[i] as number);
      }
    }
    return found;
  }
}
