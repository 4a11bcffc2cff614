import { type Cell, cell, read, write } from "./graph.ts";

type Props = Readonly<Record<string | symbol, unknown>>;

export interface TrackedProps {
  /** Always shows the newest props. Each is tracked by itself, so a new handler does not disturb a reader of a label. */
  readonly view: Props;
  update(props: Props): void;
}

export function trackedProps(initial: Props): TrackedProps {
  const whole = cell(initial);
  const cells = new Map<string | symbol, Cell<unknown>>();
  const view = new Proxy(
    {},
    {
      get(_, name) {
        let prop = cells.get(name);
        if (prop === undefined) {
          prop = cell(whole.value[name]);
          cells.set(name, prop);
        }
        return read(prop);
      },
      has: (_, name) => name in read(whole),
      ownKeys: () => Reflect.ownKeys(read(whole)),
      getOwnPropertyDescriptor(_, name) {
        const props = read(whole);
        return Object.hasOwn(props, name) ? { value: props[name], enumerable: true, configurable: true } : undefined;
      },
      set(_, name) {
        throw new TypeError(`Cannot assign the prop "${String(name)}": props belong to the parent`);
      },
    },
  );
  return {
    view,
    update(props) {
      write(whole, props);
      for (const [name, prop] of cells) write(prop, props[name]);
    },
  };
}
