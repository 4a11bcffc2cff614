import { existsSync, readdirSync, readFileSync } from "node:fs";
import * as standard from "cbor2";
import { expect } from "chai";
import { before, describe, it } from "mocha";
import { decode, encode, WireError } from "../../js-runtime/wire/index.ts";

const folder = new URL("../../../shared/data/cbor-wg/tests/", import.meta.url);

/** Leaves maps as Maps and tags as Tags, so that what is no bridge value can be seen for what it is. */
const reading = { preferMap: true, ignoreGlobalTags: true };

function casesIn(name: string) {
  const files = readdirSync(new URL(`${name}/`, folder)).filter((file) => file.endsWith(".cbor"));
  return files.flatMap((file) => {
    const set = standard.decode(new Uint8Array(readFileSync(new URL(`${name}/${file}`, folder))), reading);
    return set.get("tests").map((test) => ({ fail: set.get("fail"), ...Object.fromEntries(test) }));
  });
}

/** The bridge value for what the standard library read. Throws the words that a refusal must use. */
function bridgeValue(value) {
  if (value === undefined) throw "undefined";
  if (value instanceof standard.Simple) throw `simple value ${value.value}`;
  if (value instanceof standard.Tag) {
    if (value.tag > 3) throw `tag ${value.tag}`;
    if (value.tag < 2) return new Date(value.tag === 0 ? value.contents : value.contents * 1000);
    const size = BigInt(`0x0${Buffer.from(value.contents).toString("hex")}`);
    return value.tag === 2 ? size : -1n - size;
  }
  if (Array.isArray(value)) return value.map(bridgeValue);
  if (!(value instanceof Map)) return value;
  return Object.fromEntries(
    [...value].map(([key, item]) => {
      if (typeof key !== "string") throw "map key is not text";
      return [key, bridgeValue(item)];
    }),
  );
}

describe("the CBOR working group's vectors", () => {
  before(function () {
    if (!existsSync(folder)) this.skip();
  });

  for (const [name, counts] of Object.entries({
    "rfc8949-appendixA": { read: 74, refused: 7, malformed: 0 },
    rfc8949: { read: 84, refused: 4, malformed: 47 },
  })) {
    it(`in ${name} are read and written back, or refused by name`, () => {
      const found = { read: 0, refused: 0, malformed: 0 };
      for (const { description, encoded, decoded, fail } of casesIn(name)) {
        if (fail) {
          expect(() => decode(encoded), description).to.throw(WireError);
          found.malformed++;
          continue;
        }
        let expected: unknown;
        try {
          expected = bridgeValue(decoded);
        } catch (words) {
          expect(() => decode(encoded), description).to.throw(WireError, words);
          found.refused++;
          continue;
        }
        expect(decode(encoded), description).to.eql(expected);
        expect(bridgeValue(standard.decode(encode(expected), reading)), description).to.eql(expected);
        found.read++;
      }
      expect(found).to.eql(counts);
    });
  }
});
