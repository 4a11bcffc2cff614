/** Adds a property as the language adds its own: it can be replaced, and loops do not see it. */
export function defineHidden(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

export function defineGlobal(name: string, value: unknown): void {
  defineHidden(globalThis, name, value);
}

/** @param load evaluates the module that exports it, which is put off until the global is read */
export function defineLazyGlobal(name: string, load: () => Record<string, unknown>): void {
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get() {
      const value = load()[name];
      defineGlobal(name, value);
      return value;
    },
    set: (value) => defineGlobal(name, value),
  });
}
