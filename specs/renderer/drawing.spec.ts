import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { boundsOf, observe, touch } from "../../testing/compose/probe.ts";
import { run } from "../app/source.ts";
import { colourAt, png, scriptFont } from "../app/widgets/pictures.ts";
import { type Files, folderWith } from "../bundler/scratch.ts";

const [red, blue] = [[255, 0, 0] as const, [0, 0, 255] as const];

function drawn(content: string, files: Files = { "wide.png": png(100, 50, red, blue) }) {
  const imports = Object.keys(files).map((file) => `import ${file.split(".")[0]} from "./${file}";`);
  const source = `${imports.join("")} const Main = screen("main", () => () => <>${content}</>);`;
  return run(source, { host: "compose", size: { width: 400, height: 800 } }, files);
}

describe("An Image in Compose", () => {
  it("has its own size, or keeps its proportions", async () => {
    const sizes = {
      "": [100, 50],
      "width={40}": [40, 20],
      "height={100}": [200, 100],
      'width="fill"': [400, 200],
      "maxWidth={60}": [60, 30],
    };
    const app = await drawn(
      Object.keys(sizes)
        .map((props, i) => `<Image id="${i}" src={wide} ${props} />`)
        .join(""),
    );
    for (const [i, size] of Object.values(sizes).entries()) {
      const { width, height } = await boundsOf(app, `${i}`);
      expect([width, height]).to.eql(size);
    }
  });

  it("keeps an asset's room even if the file turns out to be damaged, and says so", async () => {
    const app = await drawn('<Image id="it" src={cut} />', { "cut.png": png(100, 50).subarray(0, 33) });
    expect(await boundsOf(app, "it")).to.include({ width: 100, height: 50 });
    expect(app.logs.join()).to.match(/^The image "cut-\w+\.png" could not be loaded: it is not a PNG/);
  });

  it("covers its box or lies within it, and is not mirrored from right to left", async () => {
    const modes = ["cover", "contain"].map(
      (mode) => `<Image src={wide} width="fill" height={400} resizeMode="${mode}" />`,
    );
    const app = await drawn(modes.join(""));
    await app.setEnv({ textDirection: "rtl" });
    const file = join(folderWith({}), "shot.png");
    await app.screenshot(file);
    expect([colourAt(file, 10, 10), colourAt(file, 390, 390), colourAt(file, 10, 600)]).to.eql([red, blue, red]);
    expect(colourAt(file, 10, 410)).not.to.eql(red);
  });
});

describe("A font in Compose", () => {
  it("falls back, with a warning, if it is damaged", async () => {
    const app = await drawn("<Text font={cut}>Hi</Text>", { "cut.ttf": scriptFont().subarray(0, 40) });
    expect(await app.texts()).to.eql(["Hi"]);
    expect(app.logs.join()).to.include("is missing or damaged");
  });
});

describe("A text field in Compose", () => {
  it("follows a change of the font scale", async () => {
    const app = await drawn('<TextField id="it" variant="plain" value="Text" />');
    const before = await boundsOf(app, "it");
    await app.setEnv({ fontScale: 2 });
    expect((await boundsOf(app, "it")).height).to.be.above(before.height);
  });
});

describe("A screen in Compose", () => {
  const safeArea = { top: 40, bottom: 20, start: 10, end: 0 };
  const inner = '<Box id="inner" width="fill" height="fill" />';
  const cases = {
    "keeps clear of every edge by itself": [inner, { x: 10, y: 40, width: 390, height: 740 }],
    "reaches the edges that its SafeArea does not name": [
      `<SafeArea edges={["top"]}>${inner}</SafeArea>`,
      { x: 0, y: 40, width: 400, height: 760 },
    ],
    "lets a Box draw behind its SafeArea": [`<Box>${inner}<SafeArea /></Box>`, { x: 0, y: 0, width: 400, height: 800 }],
    "does not count an edge twice": [
      `<SafeArea><SafeArea>${inner}</SafeArea></SafeArea>`,
      { x: 10, y: 40, width: 390, height: 740 },
    ],
  } as const;
  for (const [name, [content, bounds]] of Object.entries(cases)) {
    it(name, async () => {
      const app = await drawn(content);
      await app.setEnv({ safeArea });
      expect(await boundsOf(app, "inner")).to.eql(bounds);
    });
  }

  it("gives the status bar back to the theme when its StatusBar goes", async () => {
    const source = `const Dark = screen("dark", () => () => <StatusBar barStyle="light" />);
      const Main = screen("main", (self) => () => <Button onTap={() => self.nav.push(Dark, {})}>Open</Button>);`;
    const app = await run(source, { host: "compose" });
    const seen = [];
    for (const act of [() => app.tap("Open"), () => app.back(), () => app.setEnv({ colorScheme: "dark" })]) {
      await act();
      seen.push((await observe(app)).lightStatusBar);
    }
    expect(seen).to.eql([true, false, true]);
  });
});

describe("A RefreshControl in Compose", () => {
  it("puts its spinner away if the app does not start refreshing", async () => {
    const app = await drawn(
      '<RefreshControl id="it" onRefresh={() => console.log("asked")}><Scroll /></RefreshControl>',
    );
    const before = (await observe(app)).pixels;
    await touch(app, { id: "it" }, { fingers: [[0.5, 0.1, 0, 60]] });
    expect(app.logs).to.eql([]);
    await app.swipe("it", "down");
    expect([app.logs, (await observe(app)).pixels]).to.eql([["asked"], before]);
  });
});
