import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Query } from "./engine.ts";

/** The worker's end of a channel over which it can ask and, with JavaScript on its stack, wait for the answer. */
export interface QueryChannel {
  readonly port: MessagePort;
  readonly answered: Int32Array;
}

/** For the main thread. The channel closes with its `port`, and never keeps Node alive. */
export function serveQueries(query: Query): QueryChannel {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  port1.on("message", (bytes: Uint8Array) => {
    port1.postMessage(query(bytes));
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
  port1.unref();
  return { port: port2, answered };
}

/** For the worker. */
export function askOver({ port, answered }: QueryChannel): Query {
  return (bytes) => {
    Atomics.store(answered, 0, 0);
    port.postMessage(bytes);
    // A notice that is late for one answer can wake the wait for the next.
    while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
    return receiveMessageOnPort(port)?.message as Uint8Array;
  };
}
