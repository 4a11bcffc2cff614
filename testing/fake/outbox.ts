import { inputs } from "../../schema/protocol.ts";
import { listens, type TreeNode } from "../tree/node.ts";
import type { Tree } from "../tree/tree.ts";
import type { Message } from "./session.ts";

/** The inputs for the next turn. */
export class Outbox {
  readonly #tree: Tree;
  readonly #queue: Message[] = [];

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  get isEmpty(): boolean {
    return this.#queue.length === 0;
  }

  input(...fields: unknown[]): void {
    this.#queue.push(fields);
  }

  /** Queues an event if the app listens for it. */
  event(node: TreeNode, name: string, payload: unknown = null): void {
    const event = node.kind.events.get(name);
    if (event && listens(node, name)) this.input(inputs.event, node.id, event.tag, this.#tree.commit, payload);
  }

  /** Queues a control's edit, which goes whether or not the app listens. */
  edit(node: TreeNode, value: unknown, count: number): void {
    this.input(inputs.event, node.id, node.kind.edit?.event.tag, this.#tree.commit, value, count);
  }

  take(): Message[] {
    return this.#queue.splice(0);
  }
}
