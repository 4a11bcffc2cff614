import { deepStrictEqual, ok } from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { before, describe, it } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { readSnapshot } from "../../js-runtime/persistence/restore.ts";
import { decode, encode } from "../../js-runtime/wire/index.ts";
import { isPlainObject } from "../../js-runtime/wire/values.ts";
import { inputs, outputs } from "../../schema/protocol.ts";
import { settingsFrom } from "../../testing/options.ts";
import { Tree } from "../../testing/tree/tree.ts";
import { activeStack } from "../../testing/tree/visible.ts";
import { Fuzzer } from "./fuzzer.ts";

type Bridge = { receive(bytes: Uint8Array): void; step(): Uint8Array | null };

const { env, limits } = settingsFrom({ host: "node" });

describe("A mutated snapshot", () => {
  let load: (global: object) => void;
  let saved: Record<string, unknown>;

  /** A new runtime in this realm, which is many times cheaper than a new context. */
  async function start(snapshot: Uint8Array | null, link: string | null = null) {
    const global = {} as { __dunlin: Bridge };
    load(global);
    const tree = new Tree(limits, () => {});
    const turn = async (input: unknown[]) => {
      global.__dunlin.receive(encode([0, input], 2));
      let bytes = null;
      while (bytes === null) {
        bytes = global.__dunlin.step();
        await new Promise(process.nextTick);
      }
      const sent = decode(bytes, { integerKeys: true }) as unknown[][];
      const of = (wanted: number) => sent.filter(([kind]) => kind === wanted).map((output) => output.slice(1));
      deepStrictEqual(of(outputs.error), []);
      for (const [number, ...patches] of of(outputs.commit)) tree.apply(number, patches);
      return of;
    };
    const first = await turn([inputs.hello, 1, env, [], limits, link, snapshot]);
    const save = async (places: unknown[] = []) =>
      (await turn([inputs.snapshot, true, places]))(outputs.snapshot)[0]?.[0] as Uint8Array;
    return { tree, turn, save, restored: !first(outputs.log).join().includes("starts afresh") };
  }

  /** The app starts with a screen and no error, goes back, and can be saved again. */
  async function restores(snapshot: Uint8Array) {
    const { tree, turn, save, restored } = await start(snapshot);
    ok(activeStack(tree.root)?.children.length);
    ok(await save());
    await turn([inputs.back]);
    return restored;
  }

  before(async () => {
    const { code } = await bundle({
      entry: fileURLToPath(new URL("snapshot-app.tsx", import.meta.url)),
      release: true,
    });
    load = new Function("globalThis", code) as typeof load;
    const { tree, save } = await start(null, "/detail");
    const [, , field, list, pages] = activeStack(tree.root)?.children[1]?.children ?? [];
    const places = [
      [field?.id, { value: "typed" }],
      [list?.id, { index: 1, offset: 2 }],
      [pages?.id, { index: 1 }],
    ];
    saved = decode(await save(places)) as typeof saved;
    ok(JSON.stringify(saved).includes("typed"));
  });

  it("is no error with null in place of any one value, such as a component's states", async () => {
    const withOneNull = (value: unknown): unknown[] => {
      if (Array.isArray(value))
        return [null, ...value.flatMap((item, at) => withOneNull(item).map((each) => value.with(at, each)))];
      const entries = isPlainObject(value) ? Object.entries(value) : [];
      return [
        null,
        ...entries.flatMap(([key, item]) => withOneNull(item).map((each) => ({ ...(value as object), [key]: each }))),
      ];
    };
    for (const changed of withOneNull(saved)) await restores(encode(changed));
  });

  it("is no error with an index that no list or carousel has", async () => {
    for (const index of [{ toString: 1 }, -1, 0.5, 1e9, 2 ** 53, Number.NaN, "1", 1n]) {
      const changed = (value: unknown): unknown => {
        if (Array.isArray(value)) return value.map(changed);
        if (!isPlainObject(value)) return value;
        return Object.fromEntries(
          Object.entries(value).map(([key, item]) => [key, key === "index" ? index : changed(item)]),
        );
      };
      ok(await restores(encode(changed(saved))));
    }
  });

  it("is restored, or the app starts afresh, and neither is an error", () => {
    const fuzzer = new Fuzzer(5000);
    const bytes = encode(saved);
    const reshaped = (value: unknown): unknown => fuzzer.reshape(fuzzer.oneIn(3) ? value : reshaped(value));
    const next = () => {
      if (!fuzzer.oneIn(3)) return fuzzer.mutate(bytes);
      return encode(fuzzer.oneIn(3) ? reshaped(saved) : { ...saved, stacks: reshaped(saved.stacks) });
    };
    // All that are refused lead to the same start, so only a few of those pay for one.
    return fuzzer.run(next, (input) => (!!readSnapshot(input) || fuzzer.oneIn(100)) && restores(input));
  }).timeout(0);
});
