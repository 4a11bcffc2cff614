import { expect } from "chai";
import { after, before, it } from "mocha";
import { allHosts } from "../testing/hosts.ts";
import { describeCases, until } from "./probe.ts";
import { closedOrigin, type Loopback, startServer } from "./server.ts";

describeCases(allHosts, "a WebSocket", "network", (probe) => {
  let server: Loopback;
  before(async () => {
    server = await startServer();
  });
  after(() => server.close());

  const url = () => `${server.origin.replace("http", "ws")}/socket`;
  const talk = (script: object, to = url()) => probe.run("talk", to, script);
  const failed = ["error", [1006, "", false, 3, 0]];

  it("carries text and bytes in order, and closes with the app's code", async () => {
    const send = ["é😀", "", [0, 255], ...Array.from({ length: 100 }, (_, index) => `${index}`)];
    const events = await talk({ send, binaryType: "arraybuffer", close: [3000, "done"] });
    expect(events).to.eql(["open 1", ...send, [3000, "done", true, 3, 0]]);
    await until(() => server.events.includes("closed /socket 3000 done"));
  });

  it("sends and receives Blobs", async () => {
    const send = [{ blob: [1, 2] }, "after"];
    expect(await talk({ send, close: [] })).to.eql(["open 1", ...send, [1000, "", true, 3, 0]]);
  });

  it("tells the server's code and reason, after its last message", async () => {
    expect(await talk({ send: ["last", "close"] })).to.eql(["open 1", "last", [4001, "adiós", true, 3, 0]]);
    expect(await talk({ send: ["close silently"] })).to.eql(["open 1", [1005, "", true, 3, 0]]);
  });

  it("agrees a subprotocol, or fails", async () => {
    expect((await talk({ protocols: ["other", "chat"], send: ["close"] }))[0]).to.equal("open 1 chat");
    expect(await talk({ protocols: ["other"] })).to.eql(failed);
  });

  it("fails if it is dropped, refused, not upgraded or closed before it opens", async () => {
    expect(await talk({ send: ["drop"] })).to.eql(["open 1", ...failed]);
    expect(await talk({}, await closedOrigin())).to.eql(failed);
    expect(await talk({}, `${server.origin}/elsewhere`)).to.eql(failed);
    expect(await talk({ closeAtOnce: true })).to.eql(failed);
  });

  it("refuses mistakes at once", async () => {
    expect(await probe.run("socketMistakes", url())).to.eql(
      ["Syntax", "Syntax", "Syntax", "InvalidState", "InvalidAccess", "Syntax"].map((name) => `${name}Error`),
    );
  });
});
