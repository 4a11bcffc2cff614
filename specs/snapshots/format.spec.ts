import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createContext, Script } from "node:vm";
import { expect } from "chai";
import { before, describe, it } from "mocha";
import { bundle } from "../../bundler/bundle/index.ts";
import { decode, encode } from "../../js-runtime/wire/index.ts";
import { commands, inputs, outputs } from "../../schema/protocol.ts";

/** Written by version 1 of the format, for app.tsx. It must open in every later version, and so never changes. */
const fixture = new Uint8Array(readFileSync(new URL("version-1.cbor", import.meta.url)));

describe("a stored snapshot", () => {
  let script: Script;
  before(async () => {
    script = new Script((await bundle({ entry: fileURLToPath(new URL("app.tsx", import.meta.url)) })).code);
  });

  /** The outputs of the first turn, and all of them as one text. */
  function start(snapshot: Uint8Array) {
    const context = createContext({}, { microtaskMode: "afterEvaluate" });
    const run = (code: string) => new Script(code).runInContext(context);
    script.runInContext(context);
    run(
      `__dunlin.receive(new Uint8Array([${encode([0, [inputs.hello, 1, { platform: "ios" }, [], {}, null, snapshot]])}]))`,
    );
    let bytes = null;
    while (bytes === null) bytes = run("__dunlin.step()");
    const sent = decode(new Uint8Array(bytes), { integerKeys: true });
    return { sent, text: JSON.stringify(sent) };
  }

  it("of version 1 opens whole", () => {
    const { sent, text } = start(fixture);
    for (const shown of ["Home", "Since 5, shared 3", "Part 2"]) expect(text).to.include(`"${shown}"`);
    expect(sent.filter(([kind]) => kind === outputs.command).map(([, command, , place]) => [command, place])).to.eql([
      [commands.restore, { value: "typed 😀" }],
      [commands.focus, null],
    ]);
  });

  for (const [what, bytes] of Object.entries({
    "of a newer version": encode({ ...decode(fixture), version: 2 }),
    "that is cut short": fixture.subarray(0, -5),
    "of another shape": encode({ ...decode(fixture), stacks: [{ name: "one", visits: [{ screen: "home" }] }] }),
  })) {
    it(`${what} is logged, and the app starts afresh`, () => {
      const { sent, text } = start(bytes);
      expect(text).to.include("its snapshot cannot be read").and.include('"Home"').and.not.include("Since");
      expect(sent.map(([kind]) => kind)).to.not.include(outputs.error);
    });
  }
});
