import { expectFunction } from "../host/errors.ts";
import { nearest, suggestion } from "../host/spelling.ts";
import { isPlainObject, kindOf } from "../wire/values.ts";
import { freezeDeep } from "./freeze.ts";
import { cell, derived, read, readDerived, write } from "./graph.ts";

/** A value that cannot be changed in place, at any depth. */
export type Frozen<T> = T extends string | number | boolean | bigint | Date | Uint8Array | ((...args: never) => unknown)
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, Frozen<Value>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<Frozen<Item>>
      : T extends object
        ? { readonly [Key in keyof T]: Frozen<T[Key]> }
        : T;

/** Tracked attributes. Assigning one renders again whatever read it. */
export type State<T> = { -readonly [Key in keyof T]: Frozen<T[Key]> };

export interface Computed<T> {
  /** Worked out when first read, and again only after something that it read has changed. */
  readonly value: T;
}

const states = /* @__PURE__ */ new WeakSet<object>();

export function isState(value: object): boolean {
  return states.has(value);
}

/** @param beforeUse runs before an attribute is read or assigned */
export function createState(defaults: Record<string, unknown>, beforeUse?: () => void): Record<string, unknown> {
  if (!isPlainObject(defaults)) throw new TypeError(`State needs an object of defaults, but got ${kindOf(defaults)}`);
  let state = {};
  for (const name of Object.keys(defaults)) {
    const attribute = cell(defaults[name]);
    DEV: freezeDeep(attribute.value);
    Object.defineProperty(state, name, {
      enumerable: true,
      get() {
        beforeUse?.();
        return read(attribute);
      },
      set(value: unknown) {
        beforeUse?.();
        DEV: freezeDeep(value);
        write(attribute, value);
      },
    });
  }
  Object.seal(state);
  DEV: state = spellChecked(state);
  states.add(state);
  return state;
}

/** Reading an unknown name throws only if it is close to a known one, since libraries probe for `then` and the like. */
function spellChecked(state: object): object {
  const names = Object.keys(state);
  const refuse = (name: string): never => {
    throw new TypeError(`This state has no attribute "${name}".${suggestion(name, names)}`);
  };
  return new Proxy(state, {
    get(target, name) {
      if (typeof name === "string" && !(name in target) && name !== "then" && nearest(name, names)) refuse(name);
      return Reflect.get(target, name);
    },
    set: (target, name, value) =>
      Object.hasOwn(target, name) ? Reflect.set(target, name, value) : refuse(String(name)),
  });
}

/** Derives a value from state, stores and other computed values. Its readers render again only when it changes. */
export function computed<T>(derive: () => T): Computed<T> {
  DEV: expectFunction(derive, "The argument of computed");
  const node = derived(derive);
  return {
    get value() {
      return readDerived(node);
    },
  };
}
