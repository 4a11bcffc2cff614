// For Dunlin's own specs. The package does not export this file.
import { decode } from "../js-runtime/wire/index.ts";
import { outputs as outputKinds } from "../schema/protocol.ts";
import type { App } from "./app.ts";
import { Driver } from "./driver/driver.ts";
import type { TreeNode } from "./tree/node.ts";

export interface Turn {
  readonly bytes: Uint8Array;
  readonly outputs: unknown[][];
  /** The patches of the turn's commit; none if it had no commit. */
  readonly patches: unknown[][];
}

/** The turns since the last call, held ones included. */
export function takeTurns(app: App): Turn[] {
  return Driver.partsOf(app)
    .journal.turns.splice(0)
    .map((bytes) => {
      const outputs = decode(bytes, { integerKeys: true }) as unknown[][];
      const commit = outputs.find(([kind]) => kind === outputKinds.commit);
      return { bytes, outputs, patches: (commit?.slice(2) ?? []) as unknown[][] };
    });
}

/** Node 0 of the host's live tree, which has covered screens and internal props too. */
export function rootOf(app: App): TreeNode {
  return Driver.partsOf(app).host.tree.root;
}
