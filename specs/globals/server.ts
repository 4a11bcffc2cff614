import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { WebSocketServer } from "ws";

export interface Loopback {
  readonly origin: string;
  /** What has happened, such as `GET /hang` or `closed /hang`. */
  readonly events: string[];
  close(): Promise<void>;
}

async function answer(request: IncomingMessage, response: ServerResponse, events: string[]): Promise<unknown> {
  const { pathname, searchParams } = new URL(request.url as string, "http://localhost");
  const body = await buffer(request);
  const { method, headers } = request;
  events.push(`${method} ${pathname}`);
  switch (pathname) {
    case "/redirect": {
      const to = searchParams.get("to");
      return response.writeHead(Number(searchParams.get("status")), to === null ? {} : { location: to }).end("moved");
    }
    case "/loop":
      return response.writeHead(302, { location: "/loop" }).end();
    case "/gzip":
      return response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("é😀".repeat(1000)));
    case "/broken-gzip":
      return response.writeHead(200, { "content-encoding": "gzip" }).end("This is not compressed.");
    case "/mirror":
      return response.end(body);
    case "/zeros":
      return response.end(Buffer.alloc(Number(searchParams.get("count"))));
    case "/status":
      return response.writeHead(Number(searchParams.get("code")), "As Asked").end("body");
    case "/headers":
      return response
        .writeHead(200, [
          "X-Twice",
          "1",
          "x-twice",
          "2",
          "Set-Cookie",
          "a=1",
          "Set-Cookie",
          "b=2",
          "X-Empty",
          "",
          "X-Text",
          "\xc3\xa9",
        ])
        .end();
    case "/form": {
      const form = await new Response(body, { headers: { "content-type": `${headers["content-type"]}` } }).formData();
      const fields = [...form].map(async ([name, value]) =>
        typeof value === "string"
          ? [name, value]
          : [name, value.name, value.type, [...new Uint8Array(await value.arrayBuffer())]],
      );
      return response.end(JSON.stringify(await Promise.all(fields)));
    }
    case "/drop":
      return request.socket.destroy();
    case "/drop-midway":
      return response.writeHead(200, { "content-length": 100 }).write("half", () => request.socket.destroy());
    case "/hang":
      return response.on("close", () => events.push("closed /hang"));
    case "/hanging":
      return response.end(String(events.includes("GET /hang")));
    default:
      return response.end(JSON.stringify({ method, path: request.url, headers, body: body.toString() }));
  }
}

/** An HTTP server whose paths each behave in one way, and that echoes on a WebSocket at /socket. */
export async function startServer(): Promise<Loopback> {
  const events: string[] = [];
  const server = createServer(
    (request, response) => void answer(request, response, events).catch(() => response.destroy()),
  );
  const handleProtocols = (offered: Set<string>) => offered.has("chat") && "chat";
  const sockets = new WebSocketServer({ server, path: "/socket", handleProtocols });
  sockets.on("connection", (socket) => {
    socket.on("close", (code, reason) => events.push(`closed /socket ${code} ${reason}`.trim()));
    socket.on("message", (data, binary) => {
      if (`${data}` === "close") socket.close(4001, "adiós");
      else if (`${data}` === "close silently") socket.close();
      else if (`${data}` === "drop") socket.terminate();
      else socket.send(data, { binary });
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    events,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

/** Where a server of ours has just stopped listening. */
export async function closedOrigin(): Promise<string> {
  const server = await startServer();
  await server.close();
  return server.origin;
}
