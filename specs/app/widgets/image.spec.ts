import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "chai";
import { after, before, describe, it } from "mocha";
import { folderWith } from "../../bundler/scratch.ts";
import { run, takeLogs, takeMessages, toMain } from "../source.ts";
import { png, scriptFont } from "./pictures.ts";

const showing = (src: string, imports = "") => `${imports}
  const Main = screen("main", (self) => {
    const state = self.state({ src: ${src}, width: 40 });
    self.onEvent({ event: "set" }, (change) => Object.assign(state, change));
    return () => <Image id="image" src={state.src} width={state.width} onTap={() => console.log("tap")}
      onLoad={() => console.log("loaded")} onError={(reason) => console.log(reason)} />;
  });`;

describe("an image", () => {
  const server = createServer(({ url }, response) => {
    if (url === "/moved") response.writeHead(302, { location: "/a.png" }).end();
    else if (url === "/a.png") response.end(png(200, 100));
    else response.writeHead(url === "/page" ? 200 : 404).end("<p>Hello</p>");
  });
  const url = (path: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
  before(() => once(server.listen(0, "127.0.0.1"), "listening"));
  after(() => server.close().closeAllConnections());

  it("loads an imported file once, however it is resized, and takes taps", async () => {
    const source = showing("logo", 'import logo from "./my logo@2x.png"; console.log(logo.width, logo.height);');
    const app = await run(source, {}, { "my logo@2x.png": png(600, 200) });
    await app.send(toMain, "set", { width: 300 });
    await app.tap("image");
    expect(app.logs).to.eql(["300 100", "loaded", "tap"]);
  });

  it("loads a URL, through a redirect, and again when its source changes", async () => {
    const app = await run(showing(JSON.stringify(url("/moved"))));
    expect(takeLogs(app)).to.eql(["loaded"]);
    await app.send(toMain, "set", { src: url("/a.png") });
    expect(takeLogs(app)).to.eql(["loaded"]);
  });

  it("says why it could not be loaded, and recovers with a good source", async () => {
    const app = await run(showing(JSON.stringify(url("/a.png"))));
    takeLogs(app);
    const reasons = {
      [url("/missing")]: "HTTP 404",
      [url("/page")]: "it is not a PNG, JPEG, WebP or GIF image",
      "./logo.png": "it is not a path in the app's folders, nor an http or https URL. Import a file of the project",
    };
    for (const [src, reason] of Object.entries(reasons)) {
      await app.send(toMain, "set", { src });
      expect(takeLogs(app)).to.eql([`The image "${src}" could not be loaded: ${reason}`]);
    }
    await app.send(toMain, "set", { src: url("/a.png") });
    expect(takeLogs(app)).to.eql(["loaded"]);
  });

  it("loads a file of the app's folders, and none outside them", async () => {
    const dataDir = folderWith({ "documents/my photo #1.png": png(20, 10), "secret.png": png(1, 1) });
    const app = await run(showing('"/documents/my photo #1.png"'), { dataDir });
    expect(takeLogs(app)).to.eql(["loaded"]);
    await app.send(toMain, "set", { src: "/cache/gone.png" });
    expect(takeLogs(app)).to.eql(['The image "/cache/gone.png" could not be loaded: there is no such file']);
    for (const src of ["/documents/../secret.png", "/secret.png", "/documents"]) {
      await app.send(toMain, "set", { src });
      expect(takeLogs(app).join()).to.include(`could not be loaded: "${src}" `);
    }
  });

  it("refuses a font as its source", async () => {
    const app = await run(showing("font", 'import font from "./a.ttf";'), {}, { "a.ttf": scriptFont() });
    expect(takeMessages(app).join()).to.include('The prop "src" of Image has no field "font"');
  });
});

describe("a font", () => {
  const text = (font: string) =>
    `import script from "./a.ttf"; const Main = screen("main", () => () => <Text font={${font}}>Hi</Text>);`;

  it("can be imported", async () => {
    const app = await run(text("script"), {}, { "a.ttf": scriptFont() });
    expect([await app.texts(), app.logs]).to.eql([["Hi"], []]);
  });

  it("is refused under a name that no platform has", async () => {
    const app = await run(text('"serf"'), {}, { "a.ttf": scriptFont() });
    expect(takeMessages(app).join()).to.include("an imported font or one of").and.include('"serif"');
  });
});
