const MOST_ROUNDS = 100;

let rounds = 0;
let runaway: Error | undefined;

/** A queue of work that runs in batches. It keeps its place if the engine cuts a batch short. */
export class Lane<Item> {
  readonly waiting: Item[];
  #batch: Item[] = [];
  readonly #run: (item: Item) => void;
  readonly #order: ((a: Item, b: Item) => number) | undefined;

  constructor(waiting: Item[], run: (item: Item) => void, order?: (a: Item, b: Item) => number) {
    this.waiting = waiting;
    this.#run = run;
    this.#order = order;
  }

  /** Runs what was waiting when it began, and says whether there was any. */
  drain(): boolean {
    if (this.#batch.length === 0) {
      if (this.waiting.length === 0) return false;
      const batch = this.waiting.splice(0);
      this.#batch = (this.#order ? batch.sort(this.#order) : batch).reverse();
    }
    for (let item = this.#batch.pop(); item !== undefined; item = this.#batch.pop()) this.#run(item);
    return true;
  }
}

/** Counts one more pass over the lanes since the last input. */
export function countRound(): void {
  rounds++;
}

export function resetRounds(): void {
  rounds = 0;
  runaway = undefined;
}

/** Called before asking for more work. Throwing here breaks a cycle, and gives the line that feeds it. */
export function checkSettling(): void {
  if (rounds <= MOST_ROUNDS) return;
  runaway ??= new Error(
    `The app did not settle after ${MOST_ROUNDS} rounds. Does a render or an effect change the state that it reads, or do screens keep opening each other?`,
  );
  throw runaway;
}
