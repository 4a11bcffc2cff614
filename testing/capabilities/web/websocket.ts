import type { WebSocket } from "ws";
import type { CallContext, Handler } from "../capability.ts";

const ABNORMAL_CLOSURE = 1006;

interface Named {
  readonly socket: string;
}

interface Connection extends CallContext {
  end(): void;
  fail(error: Error): void;
  webSocket?: WebSocket;
}

/** Node 20 has no WebSocket of its own, so these use `ws`. */
export function socketHandlers(): Record<string, Handler> {
  const connections = new Map<string, Connection>();
  return {
    "websocket.events": ({ socket }: Named, context) =>
      new Promise<void>((end, fail) => {
        const connection: Connection = { ...context, end, fail };
        connections.set(socket, connection);
        context.signal.addEventListener("abort", () => {
          connections.delete(socket);
          connection.webSocket?.terminate();
        });
      }),
    async "websocket.connect"({ socket, url, protocols }: Named & { url: string; protocols: string[] }) {
      const { WebSocket } = await import("ws");
      const connection = connections.get(socket);
      if (!connection) throw new Error("Nothing listens to this socket's events.");
      connection.webSocket = new WebSocket(url, protocols);
      return opening(connection.webSocket, connection);
    },
    "websocket.send": ({ socket, data }: Named & { data: string | Uint8Array }) =>
      connections.get(socket)?.webSocket?.send(data),
    "websocket.close": ({ socket, code, reason }: Named & { code: number; reason: string }) =>
      connections.get(socket)?.webSocket?.close(code, reason),
  };
}

function opening(webSocket: WebSocket, { emit, end, fail }: Connection): Promise<string> {
  return new Promise((resolve, reject) => {
    webSocket.on("error", reject);
    webSocket.on("open", () => {
      resolve(webSocket.protocol);
      webSocket.on("error", fail);
      webSocket.on("message", (data, binary) => emit({ data: binary ? data : data.toString() }));
      webSocket.on("close", (code, reason) => {
        if (code === ABNORMAL_CLOSURE) return fail(new Error("The connection was dropped."));
        emit({ code, reason: reason.toString() });
        end();
      });
    });
  });
}
