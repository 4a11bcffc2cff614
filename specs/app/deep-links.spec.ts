import { expect } from "chai";
import { describe, it } from "mocha";
import { screens } from "./logging-screens.ts";
import { run, takeLogs } from "./source.ts";

describe("links", () => {
  const linked = `${screens}
    const Pick = screen("pick", (self) => {
      self.preventBack = self.params.start === "dirty";
      return () => <Text>{JSON.stringify(self.params)}</Text>;
    });
    export default app({
      navigation: tabBar(stacks),
      links: { "pick/:start": Pick, "pick/new": () => [A], tab: "second", "": "first" },
      onLink: async (url) => (url.includes("old") ? "/pick/moved" : url.includes("spam") ? null : undefined),
    });`;

  it("are the same with a scheme, a host or neither, and have their parameters decoded", async () => {
    const app = await run(linked);
    for (const url of ["myapp://pick/a%2F%F0%9F%98%80", "https://host/pick/a%2F😀/#top", "/pick/a%2F😀"]) {
      await app.openLink(url);
      expect(await app.texts()).to.include('{"start":"a/😀"}');
    }
    await app.openLink("/pick/3?q=a+b%26c&start=no");
    expect(await app.texts()).to.include('{"q":"a b&c","start":"3"}');
  });

  it("prefer a literal segment, and show a stack's root in its own tab", async () => {
    const app = await run(linked);
    await app.openLink("/pick/new");
    expect(await app.stack()).to.eql(["home", "a"]);
    await app.openLink("myapp://tab");
    expect(await app.stack()).to.eql(["other"]);
    await app.openLink("https://host");
    expect(await app.stack()).to.eql(["home"]);
  });

  it("never close a screen that prevents Back", async () => {
    const app = await run(linked);
    await app.openLink("/pick/dirty");
    await app.openLink("/");
    expect(await app.stack()).to.eql(["home", "pick", "home"]);
  });

  it("are logged and change nothing if they match nothing", async () => {
    const app = await run(linked);
    takeLogs(app);
    for (const url of ["/nowhere", "/pick", "/pick/%E0%A4%A"]) await app.openLink(url);
    expect(app.logs.map((line) => line.split(",")[0])).to.eql(
      ["/nowhere", "/pick", "/pick/%E0%A4%A"].map((url) => `No link matches ${url}`),
    );
    expect(await app.stack()).to.eql(["home"]);
  });

  it("can be redirected or ignored by onLink", async () => {
    const app = await run(linked);
    await app.openLink("/pick/spam");
    await app.openLink("/old");
    expect(await app.stack()).to.eql(["home", "pick"]);
    expect(await app.texts()).to.include('{"start":"moved"}');
  });

  it("that start the app are delivered once, after the first screen is up", async () => {
    const app = await run(linked, { link: "myapp://pick/new" });
    expect(app.logs).to.eql(["home setup", "home show", "a setup", "home hide", "a show"]);
  });
});
