import { expect } from "chai";
import { describe, it } from "mocha";
import { run } from "../source.ts";
import { screenOf } from "./screen.ts";

describe("a native view", () => {
  it("has its defined name, sends events, and is reported once if nothing is registered", async () => {
    const app = await run(`const Map = defineNativeView("map");
      const Main = screen("main", () => () => <Column>
        <Map id="map" props={{ zoom: 3 }} onEvent={({ lat }) => console.log(lat)} /><Map />
      </Column>);`);
    await app.fire("map", "event", { lat: 51.5 });
    expect((await app.find("map")).props).to.eql({ name: "map", props: { zoom: 3 } });
    expect(app.logs).to.eql(['No native view is registered as "map", so a placeholder stands in for it.', "51.5"]);
  });
});

describe("the platform views", () => {
  it("add no text of their own", async () => {
    const app = await run(
      screenOf(
        '<Column><Video src="/documents/a.mp4" /><WebView url="http://127.0.0.1:1" /><CameraPreview /></Column>',
      ),
    );
    expect([await app.texts(), app.logs]).to.eql([[], []]);
  });
});
