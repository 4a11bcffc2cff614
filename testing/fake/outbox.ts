import { encode } from "../../js-runtime/wire/index.ts";
import { inputs } from "../../schema/protocol.ts";
import { listens, type TreeNode } from "../tree/node.ts";
import type { Tree } from "../tree/tree.ts";
import type { Message } from "./session.ts";

const batchOverheadBytes = 14;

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

  /** As many as fit in one message, and at least one. The rest stay for the next. */
  take(messageBytes: number): Message[] {
    let size = batchOverheadBytes;
    const firstOver = this.#queue.findIndex((input) => {
      size += sizeOf(input);
      return size > messageBytes;
    });
    return this.#queue.splice(0, firstOver < 0 ? this.#queue.length : Math.max(1, firstOver));
  }
}

/** One that cannot cross goes alone, so that its refusal takes no other with it. */
function sizeOf(input: Message): number {
  try {
    return encode(input, 1).length;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}
