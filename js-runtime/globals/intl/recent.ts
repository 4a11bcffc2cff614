const MOST_ENTRIES = 200;

/** Remembers what `make` gave for each key, and starts afresh when it holds too many. */
export function recent<Value>(): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    if (values.has(key)) return values.get(key) as Value;
    if (values.size === MOST_ENTRIES) values.clear();
    const value = make();
    values.set(key, value);
    return value;
  };
}
