import { expect } from "chai";
import { after, before, it } from "mocha";
import { run, runScript } from "../app/source.ts";
import { allHosts, describeOn } from "../testing/hosts.ts";
import { type Loopback, startServer } from "./server.ts";

const source = (origin: string) => `const Main = screen("main", (self) => {
  const state = self.state({ text: "nothing" });
  const load = () => fetch("${origin}/status?code=200", { signal: self.signal })
    .then((response) => response.text())
    .then((text) => (state.text = text), (error) => (state.text = error.name));
  const chat = () => {
    const socket = new WebSocket("${origin}/socket");
    socket.onopen = () => { state.text = "open"; socket.send("hello"); };
    socket.onmessage = ({ data }) => (state.text = data);
    socket.onclose = ({ code }) => (state.text = "closed " + code);
  };
  return () => <Column><Text>{state.text}</Text><Button onTap={load}>Load</Button><Button onTap={chat}>Chat</Button></Column>;
});`;

describeOn(allHosts, "the network in a spec", (_open, host) => {
  let server: Loopback;
  before(async () => {
    server = await startServer();
  });
  after(() => server.close());

  it("is real and is waited for, until it is scripted", async () => {
    const app = await run(source(server.origin), { host });
    await app.tap("Load");
    expect(await app.texts()).to.include("body");
    app.device.answer("http.send", ({ method }) => ({ status: 200, body: `scripted ${method}` }));
    await app.tap("Load");
    expect(await app.texts()).to.include("scripted GET");
    app.device.fail("http.send", "failed");
    await app.tap("Load");
    expect(await app.texts()).to.include("TypeError");
    expect(server.events).to.eql(["GET /status"]);
  });

  it("reports no fault when a request that nothing awaits is aborted", async () => {
    const app = await runScript(
      `const controller = new AbortController();
      fetch("${server.origin}/hang", controller);
      controller.abort()`,
      { host },
    );
    expect(app.takeErrors()).to.eql([]);
    expect(app.device.calls).to.have.nested.property("[0].cancelled", true);
  });

  it("can be a scripted socket", async () => {
    const app = await run(source(server.origin), { host });
    app.device.answer("websocket.connect", "");
    await app.tap("Chat");
    expect(await app.texts()).to.include("open");
    expect(app.device.calls.at(-1)).to.nested.include({ method: "websocket.send", "args.data": "hello" });
    app.device.emit("websocket.events", { data: "welcome" });
    expect(await app.texts()).to.include("welcome");
    app.device.emit("websocket.events", { code: 4000 });
    expect(await app.texts()).to.include("closed 4000");
  });
});
