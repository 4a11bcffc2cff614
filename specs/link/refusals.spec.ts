import { once } from "node:events";
import { expect } from "chai";
import { before, describe, it } from "mocha";
import { WebSocket } from "ws";
import { longestFrame } from "../../bundler/link/channel.ts";
import { appSource, appWith } from "../bundler/sample-app.ts";
import type { ShellProcess } from "../desktop/shell-process.ts";
import { call } from "./caller.ts";
import { cookie, useProcesses } from "./processes.ts";

describe("dunlin dev, to a peer that breaks the rules", function () {
  this.timeout(180_000);
  const { dev, dunlin } = useProcesses();
  const app = appWith("", { "src/app.tsx": appSource({ view: "<Text>Secret recipe</Text>" }) });
  let server: ShellProcess;
  let port: number;

  before(async () => {
    ({ server, port } = await dev(app));
    await server.prints("Ready");
  });

  async function isRefused(peer: Awaited<ReturnType<typeof call>>, reason: string) {
    await server.prints(`Refused 127.0.0.1: ${reason}`);
    await peer.closed;
  }

  it("refuses a wrong cookie, which gets a nonce and nothing more", async () => {
    const peer = await call(port, "not the right cookie at all");
    peer.hello({ node: "stranger" });
    await isRefused(peer, "its cookie is wrong");
    expect(peer.received.map(({ length }) => length)).to.eql([39]);
    expect(server.output).to.not.include("stranger");
  });

  it("puts neither the cookie nor the source on the wire, and refuses a replay of all that was", async () => {
    const honest = await call(port);
    honest.hello({ node: "recorded" });
    expect(Buffer.from((await honest.next("reload")).code).toString()).to.include("Secret recipe");
    const wire = Buffer.concat([...honest.sent, ...honest.received]);
    for (const text of [cookie, "Secret recipe", "recorded"]) expect(wire.includes(text), text).to.equal(false);
    honest.socket.close();

    const replay = await call(port);
    replay.write(...honest.sent);
    await isRefused(replay, "it replayed an earlier handshake");
    expect(replay.received).to.have.length(1);

    const restarted = await dev(app);
    const again = await call(restarted.port);
    again.write(...honest.sent);
    await again.closed;
    expect(again.received).to.have.length(1);
    await restarted.server.prints("Refused 127.0.0.1");
    expect(server.output.match(/recorded +linked/g)).to.have.length(1);
  });

  it("refuses an altered frame, and all that follows it", async () => {
    const peer = await call(port);
    peer.hello();
    await peer.next("reload");
    const log = (text: string) => peer.channel.frames(["tell", "log", { level: "info", text }])[0] as Buffer;
    const [before, altered, later] = [log("intact \x1b]0;title\x07"), log("altered-line"), log("later-line")];
    altered.writeUInt8(altered.readUInt8(20) ^ 1, 20);
    peer.write(before, altered, later);
    await isRefused(peer, "a frame was altered or repeated");
    expect(server.output).to.include("intact \uFFFD]0;title\uFFFD").and.not.include("-line");
  });

  it("refuses an oversized frame", async () => {
    const peer = await call(port);
    peer.write(Buffer.alloc(longestFrame + 1));
    await isRefused(peer, "it sent an oversized frame");
  });

  it("refuses a message that never ends", async () => {
    const peer = await call(port);
    peer.hello();
    peer.write(...peer.channel.seal(new Uint8Array(33 * 1024 * 1024)));
    await isRefused(peer, "it sent an oversized message");
  });

  it("refuses a browser page's WebSocket before it opens", async () => {
    const [error] = await once(new WebSocket(`ws://127.0.0.1:${port}/`, { origin: "https://page.example" }), "error");
    expect(error.message).to.include("403");
    await server.prints("Refused 127.0.0.1: it is a web page, from https://page.example.");
  });

  it("refuses another app, another version and another protocol", async () => {
    const [other, newer, text] = [await call(port), await call(port), await call(port)];
    other.hello({ app: "com.example.other" });
    await isRefused(other, "it belongs to another app, com.example.other");
    newer.write(Buffer.from(newer.channel.greeting).fill(2, 6, 7));
    await isRefused(newer, "it was built with another version of Dunlin");
    text.socket.send("hello");
    await isRefused(text, "it does not speak the dev link");
  });

  it("sends a release no code, and lets an app ask nothing of another", async () => {
    const peer = await call(port);
    peer.hello({ development: false });
    peer.send(["ask", 1, "nodes", null]);
    expect(await peer.next(1)).to.include("The server has no nodes");
    await peer.next("beat");
    expect(Buffer.concat(peer.received).length).to.be.below(1000);
    peer.socket.close();
  });

  it("tells a command with the wrong cookie so", async () => {
    const devices = dunlin(["devices", "--app", app, "--port", `${port}`], { DUNLIN_COOKIE: "some other long cookie" });
    expect(await devices.status).to.equal(1);
    expect(devices.output).to.include("refused this command: its cookie is wrong");
  });
});
