import { fileURLToPath } from "node:url";
import * as standard from "cbor2";
import { expect } from "chai";
import { launch } from "dunlin/testing";
import fc from "fast-check";
import { describe, it } from "mocha";
import { decode, encode, WireError } from "../../js-runtime/wire/index.ts";
import { takeTurns } from "../../testing/internals.ts";

const hex = (text: string) => new Uint8Array(Buffer.from(text, "hex"));
const nested = (depth: number) => JSON.parse("[".repeat(depth) + "]".repeat(depth));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false),
    fc.maxSafeInteger(),
    fc.double(),
    fc.bigInt(),
    fc.string({ unit: "binary" }),
    fc.uint8Array(),
    fc.date({ min: new Date(-1e15), max: new Date(1e15), noInvalidDate: true }),
    fc.array(tie("value")),
    fc.dictionary(fc.string(), tie("value"), { noNullPrototype: true }),
  ),
}));

describe("the codec", () => {
  it("carries every bridge value unchanged", () => {
    fc.assert(
      fc.property(value, (sent) => void expect(decode(encode(sent))).to.eql(sent)),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("gives a value or a WireError for any damaged input", () => {
    fc.assert(
      fc.property(value, fc.nat(), fc.nat(255), (sent, place, byte) => {
        const bytes = encode(sent);
        bytes[place % bytes.length] = byte;
        try {
          decode(bytes);
        } catch (error) {
          expect(error).to.be.instanceOf(WireError);
        }
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  it("alters no text but an unpaired surrogate", () => {
    const long = "é😀".repeat(50_000);
    expect(decode(encode(["\ufeffa\0", "\ud83d|\ude00", long]))).to.eql(["\ufeffa\0", "\ufffd|\ufffd", long]);
  });

  it("sends just the bytes of a view, and leaves undefined properties out", () => {
    expect(decode(encode({ view: new Uint8Array(100).subarray(5, 8), gone: undefined }))).to.eql({
      view: new Uint8Array(3),
    });
  });

  it("names what it cannot send, and where it was", () => {
    expect(() => encode({ rows: [1, { onTap() {} }] })).to.throw("a function across the bridge, at rows[1].onTap");
    expect(() => encode([new Set()])).to.throw("an instance of Set across the bridge, at [0]");
    expect(() => encode([undefined])).to.throw("undefined");
    expect(() => encode(new Date(Number.NaN))).to.throw("invalid Date");
    expect(encode(1)).to.eql(hex("01"));
  });

  it("stops at the nesting limit, in both directions and for a cycle", () => {
    const cycle = {};
    cycle.next = cycle;
    expect(JSON.stringify(decode(encode(nested(1000))))).to.have.length(2000);
    expect(() => encode(nested(1001))).to.throw("valueNesting (1000)");
    expect(() => encode(cycle)).to.throw(/^.{20,200}$/);
    expect(() => decode(hex(`${"81".repeat(1000)}80`))).to.throw("valueNesting (1000)");
  });

  it("refuses lying lengths, trailing bytes, repeated keys and bad UTF-8", () => {
    for (const [bytes, words] of Object.entries({
      "5bffffffffffffffff": "truncated",
      "9b00000000ffffffff": "truncated",
      "0000": "trailing",
      a2616101616102: 'key "a" is repeated',
      "63eda080": "UTF-8",
      "62c080": "UTF-8",
      c1c1c100: "tag 1",
    })) {
      expect(() => decode(hex(bytes)), bytes).to.throw(WireError, words);
    }
  });

  it("writes messages that a standard library reads the same way", async () => {
    const app = await launch(fileURLToPath(new URL("../../examples/notes/src/app.tsx", import.meta.url)), {
      host: "node",
    });
    await app.tap("new");
    await app.type("title", "é😀");
    await app.tap("save");
    await app.fire("Groceries", "longPress");
    await app.type("search", "zz");
    await app.openLink("/nowhere");
    await app.back();
    const turns = takeTurns(app);
    await app.close();
    const createObject = (entries) => Object.fromEntries(entries.map(([key, item]) => [key, item]));
    for (const { bytes, outputs } of turns) expect(standard.decode(bytes, { createObject })).to.eql(outputs);
    expect(turns.flatMap((turn) => turn.patches.map(([kind]) => kind))).to.include.members([0, 1, 2, 3]);
  });
});
