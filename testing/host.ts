import type { EnvChange } from "./app.ts";
import type { EventMember } from "./tree/catalog.ts";
import type { TreeNode } from "./tree/node.ts";
import type { Tree } from "./tree/tree.ts";
import type { Appearance } from "./tree/visible.ts";

/** What the driver needs of a host once it has resolved a target. Each action resolves when the app is idle. */
export interface Host {
  /** As of the last commit applied. */
  readonly tree: Tree;
  appearance(): Promise<Appearance>;
  texts(): Promise<string[]>;

  /** `node` is what the finger aims at, and `receiver` is the node, itself or around it, that takes taps. */
  tap(node: TreeNode, receiver: TreeNode): Promise<void>;
  tapAction(screen: TreeNode, id: string): Promise<void>;
  /** Chooses a stack's tab or drawer entry. */
  choose(stack: TreeNode): Promise<void>;
  type(field: TreeNode, text: string): Promise<void>;
  clear(field: TreeNode): Promise<void>;
  fire(node: TreeNode, event: EventMember, payload: unknown): Promise<void>;
  scrollTo(node: TreeNode, index: number): Promise<void>;
  back(): Promise<void>;
  openLink(url: string): Promise<void>;
  setEnv(change: EnvChange): Promise<void>;
  send(address: object, event: string, payload: unknown): Promise<void>;
  hold(): Promise<void>;
  release(): Promise<void>;
  advance(ms: number): Promise<void>;
  /** Gives a PNG. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}
