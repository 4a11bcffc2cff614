import { expect } from "chai";
import { describe, it } from "mocha";
import { settingsFrom } from "../../testing/options.ts";
import type { TreeNode } from "../../testing/tree/node.ts";
import { Tree } from "../../testing/tree/tree.ts";

const [insert, set, move, remove, clear] = [0, 1, 2, 3, 4];
const column = (id: number, ...children: unknown[]) => [id, 10, {}, ...children];
const text = (id: number, shown: string) => [id, 16, { 1: shown }];
const print = ({ id, props, children }: TreeNode): string =>
  `${props.text ?? id}${children.length ? `(${children.map(print).join(" ")})` : ""}`;

function treeWithThreeTexts() {
  const warnings: string[] = [];
  const { limits } = settingsFrom({ host: "node", limits: { treeDepth: 3, liveNodes: 7 } });
  const tree = new Tree(limits, (warning) => warnings.push(warning));
  tree.apply(1, [[insert, 0, 0, column(1, text(2, "a"), text(3, "b"), text(4, "c"))]]);
  return { tree, warnings };
}

describe("The fake host's tree", () => {
  it("applies each kind of patch", () => {
    const { tree } = treeWithThreeTexts();
    tree.apply(2, [
      [move, 4, 2],
      [remove, 3],
      [insert, 1, 2, text(5, "d")],
      [set, 2, { 1: null }],
    ]);
    expect(print(tree.root)).to.equal("0(1(c d 2))");
    tree.apply(3, [[clear, 1]]);
    expect([print(tree.root), tree.node(4), tree.commit]).to.eql(["0(1)", undefined, 3]);
  });

  const refusals: [unknown, string][] = [
    ["nonsense", '"nonsense" is not a patch'],
    [[9], "there is no patch of kind 9"],
    [[set, 3, {}], "there is no node 3"],
    [[set, 2, []], "[] is not a props map"],
    [[set, 2, { text: "x" }], '"text" is not the tag of a prop'],
    [[move, 2, 1], "node 1 is not a sibling under node 1"],
    [[move, 2, 2], "node 2 is not a sibling under node 1"],
    [[remove, 0], "the root cannot be moved or removed"],
    [[insert, 1, 0, text(3, "x")], "the new id 3 is not greater than 5"],
    [[insert, 1, 0, column(6, "x")], '"x" is not a node'],
    [[insert, 1, 0, column(6, column(7, column(8)))], "the tree would pass the treeDepth limit of 3"],
    [[insert, 1, 0, column(6, column(7), column(8), column(9))], "the tree would pass the liveNodes limit of 7"],
  ];
  for (const [patch, reason] of refusals) {
    it(`refuses a whole commit because ${reason}`, () => {
      const { tree, warnings } = treeWithThreeTexts();
      const sound = [
        [set, 2, { 1: "x", 39: 1 }],
        [move, 2, 0],
        [remove, 3],
        [insert, 1, 0, text(5, "d")],
      ];
      expect(() => tree.apply(2, [...sound, patch])).to.throw(`Commit 2 was refused: ${reason}.`);
      expect([print(tree.root), tree.commit, warnings]).to.eql(["0(1(a b c))", 1, []]);
      tree.apply(2, sound);
      expect(print(tree.root)).to.equal("0(1(c x d))");
    });
  }

  it("warns once each of an unknown widget, an unknown prop and a wrong type, and goes on", () => {
    const { tree, warnings } = treeWithThreeTexts();
    tree.apply(2, [
      [insert, 1, 0, [5, 999, { 1: 1 }, text(6, "d")]],
      [set, 2, { 1: 5, 39: 1 }],
    ]);
    tree.apply(3, [
      [insert, 1, 0, [7, 999, {}]],
      [set, 3, { 1: 5, 39: 1 }],
    ]);
    expect(print(tree.root)).to.equal("0(1(2 3 c 5(d) 7))");
    expect(warnings).to.eql([
      "This host has no widget with tag 999, so it shows nothing there.",
      "The prop text of text is not of type string, so it counts as unset.",
      "This host has no prop with tag 39 on text, so it is skipped.",
    ]);
  });
});
