/** Choices that a seed decides, by default `DUNLIN_FUZZ_SEED`. */
export class Random {
  readonly seed: number;
  #state: number;

  constructor(seed = Number(process.env.DUNLIN_FUZZ_SEED ?? 1)) {
    this.seed = seed;
    this.#state = seed;
  }

  below(bound: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }

  oneIn(times: number): boolean {
    return this.below(times) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}
