import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { encode } from "cbor2";
import { expect } from "chai";
import { launch } from "dunlin/testing";
import { describe, it } from "mocha";
import { addressName, membersOf, widgets } from "../../schema/widgets/index.ts";
import { rootOf, takeTurns } from "../../testing/internals.ts";
import { toMain } from "../app/source.ts";
import { changes, textsOf } from "./model.ts";

const entry = fileURLToPath(new URL("model-app.tsx", import.meta.url));

/** A node as `[widget, props, child…]`, with tags and without ids. */
function shapeOf(node) {
  const widget = widgets.find((candidate) => addressName(candidate) === node.kind.name);
  const members = membersOf(widget);
  const props = Object.entries(node.props).map(([name, value]) => [members[name].tag, value]);
  return [widget.tag, new Map(props.sort(([a], [b]) => a - b)), ...node.children.map(shapeOf)];
}

async function freshRender(model) {
  const app = await launch(entry, { host: "node", release: true });
  await app.send(toMain, "show", model);
  const shape = shapeOf(rootOf(app));
  await app.close();
  return shape;
}

/** Edits at random, checks each result, and gives the trace. */
async function walk(seed, length) {
  const app = await launch(entry, { host: "node", release: true });
  const steps = [{ output: takeTurns(app)[0].bytes, tree: await freshRender({}) }];
  const model = {};
  const source = changes(seed);
  for (let step = 0; step < length; step++) {
    const change = source.next().value;
    Object.assign(model, change);
    await app.send(toMain, "show", change);
    const tree = await freshRender(model);
    expect(await app.texts(), `step ${step}`).to.deep.equal(textsOf(model));
    expect(shapeOf(rootOf(app)), `step ${step}`).to.deep.equal(tree);
    for (const { bytes } of takeTurns(app)) steps.push({ output: new Uint8Array(bytes), tree });
  }
  await app.close();
  return { version: 1, steps: steps.map(({ output, tree }) => ({ output: new Uint8Array(output), tree })) };
}

describe("random keyed edits", () => {
  for (let seed = 1; seed <= 6; seed++) {
    it(`leave the patched tree equal to a fresh render (seed ${seed})`, () => walk(seed, 60));
  }

  for (const seed of [101, 102, 103]) {
    it(`match the trace that other hosts replay (seed ${seed})`, async () => {
      const file = new URL(`../traces/keyed-edits-${seed}.cbor`, import.meta.url);
      const trace = Buffer.from(encode(await walk(seed, 40)));
      if (process.env.UPDATE_TRACES) writeFileSync(file, trace);
      expect(trace.equals(readFileSync(file)), "The trace is out of date. Run with UPDATE_TRACES=1.").to.equal(true);
    });
  }
});
