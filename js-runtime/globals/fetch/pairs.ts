/** The ways to go through a collection of names and values. */
export abstract class Pairs<Value> {
  abstract entries(): IterableIterator<[string, Value]>;

  *keys(): IterableIterator<string> {
    for (const [name] of this.entries()) yield name;
  }

  *values(): IterableIterator<Value> {
    for (const [, value] of this.entries()) yield value;
  }

  forEach(visit: (value: Value, name: string, parent: this) => void, receiver?: unknown): void {
    for (const [name, value] of this.entries()) visit.call(receiver, value, name, this);
  }

  [Symbol.iterator](): IterableIterator<[string, Value]> {
    return this.entries();
  }
}
