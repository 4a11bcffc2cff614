import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { parse } from "plist";
import { PNG } from "pngjs";
import { storeIcon } from "../../bundler/native/ios/icon.ts";
import { infoPlist } from "../../bundler/native/ios/plists.ts";
import { declarations } from "../../schema/capabilities/device/index.ts";
import { png } from "../app/widgets/pictures.ts";
import { dunlin } from "../bundler/command-line.ts";
import { appWith, configSource } from "../bundler/sample-app.ts";
import { type Files, writeFiles } from "../bundler/scratch.ts";
import { native, plist, read } from "./written-project.ts";

const declared = "kotlin/src/iosMain/kotlin/dev/dunlin/app/DeclaredModules.kt";
const icon = "App/Assets.xcassets/AppIcon.appiconset/AppIcon.png";
const config = { name: "Cafe", id: "com.example.Cafe", version: "1", entry: "src/app.tsx" };

describe("dunlin native, for iOS", function () {
  this.timeout(300_000);

  it("writes the config's identity, links and team, and changes nothing when run again", () => {
    const app = appWith(
      'buildNumber: 7, scheme: "cafe", linkHosts: ["Example.com", "*.example.org"], signing: { ios: { team: "A1B2C3D4E5" } }',
    );
    native(app);
    const info = plist(app, "Info.plist");
    expect(info).to.include({
      CFBundleDisplayName: "Café ☕",
      CFBundleIdentifier: "com.example.cafe",
      CFBundleShortVersionString: "1.0.0",
      CFBundleVersion: "7",
    });
    expect(info).to.have.deep.nested.property("CFBundleURLTypes[0].CFBundleURLSchemes", ["cafe"]);
    expect(plist(app, "App.entitlements")).to.deep.equal({
      "com.apple.developer.associated-domains": ["applinks:example.com", "applinks:*.example.org"],
    });
    expect(read(app, "App/App.xcconfig").split("\n")).to.include.members([
      "PRODUCT_BUNDLE_IDENTIFIER = com.example.cafe",
      "DEVELOPMENT_TEAM = A1B2C3D4E5",
    ]);
    expect(native(app)).to.deep.equal({ written: [], removed: [], kept: [] });
  });

  it("links and explains only the capabilities that are declared, and follows the config around the user's edits", () => {
    const app = appWith();
    native(app);
    expect(read(app, declared)).not.to.include("dev.dunlin.capabilities");
    expect(read(app, "App/Info.plist")).not.to.include("UsageDescription");
    expect(plist(app, "App.entitlements")).to.deep.equal({});

    const edits = { "ios/App.xcodeproj/project.pbxproj": "by Xcode", "ios/App/Info-Debug.plist": "mine" };
    writeFiles(app, {
      ...edits,
      "dunlin.config.ts": configSource('capabilities: { push: "News", scanner: "To scan", camera: "To film" }'),
    });
    expect(native(app)).to.deep.equal({
      written: ["App/App.entitlements", "App/Info.plist", "kotlin/gradle.properties", declared],
      removed: [],
      kept: ["App/Info-Debug.plist"],
    });
    for (const [path, text] of Object.entries(edits)) expect(readFileSync(join(app, path), "utf8")).to.equal(text);
    expect(read(app, "kotlin/gradle.properties")).to.include("dunlin.capabilities=camera,scanner,notifications,push\n");
    expect(read(app, declared).match(/(?<=capabilities\.)\S+/g)).to.deep.equal([
      "camera.CameraModule",
      "notifications.NotificationsModule",
      "push.PushModule",
      "scanner.ScannerModule",
    ]);
    expect(Object.entries(plist(app, "Info.plist")).filter(([key]) => key.endsWith("Description"))).to.deep.equal([
      ["NSCameraUsageDescription", "To scan\nTo film"],
      ["NSMicrophoneUsageDescription", "To film"],
    ]);
    expect(plist(app, "App.entitlements")).to.deep.equal({ "aps-environment": "development" });
  });

  it("gives only a Debug build what the dev link needs", () => {
    const [release, debug] = [false, true].map((each) => parse(infoPlist({ ...config, link: {} }, each)) as object);
    expect(debug).to.deep.include(release);
    expect(Object.keys(debug as object).filter((key) => !(key in (release as object)))).to.have.members([
      "CFBundleURLTypes",
      "NSAppTransportSecurity",
      "NSLocalNetworkUsageDescription",
    ]);
    expect(debug).to.have.deep.nested.property("CFBundleURLTypes[0].CFBundleURLSchemes", ["dunlin.com.example.cafe"]);
  });

  it("keeps a name and every reason as text", () => {
    for (const text of ['</string><key>x</key> & &amp; "a" ]]>', "$(PRODUCT_NAME) $& %@ \\n", " 😀 שלום "]) {
      const capabilities = Object.fromEntries([...declarations.keys()].map((name) => [name, text]));
      const keys = [...declarations.values()].flatMap(({ purposeKeys = [] }) => purposeKeys);
      const expected = Object.fromEntries(["CFBundleDisplayName", ...keys].map((key) => [key, text]));
      expect(parse(infoPlist({ ...config, name: text, capabilities }, false))).to.include(expected);
    }
  });

  it("makes an icon of any size 1024 wide, with white for what is clear and no alpha channel", () => {
    for (const side of [4, 1024, 1500]) {
      const source = new PNG({ width: side, height: side });
      source.data.fill(Buffer.from([200, 0, 0, 255]), 0, source.data.length / 2);
      const { width, height, alpha, data } = PNG.sync.read(storeIcon(PNG.sync.write(source), "icon.png"));
      expect([width, height, alpha]).to.deep.equal([1024, 1024, false]);
      expect([...data.subarray(0, 3), ...data.subarray(-4, -1)]).to.deep.equal([200, 0, 0, 255, 255, 255]);
    }
    const app = appWith('icon: "icon.png"', { "icon.png": png(8) });
    native(app);
    expect([...PNG.sync.read(readFileSync(join(app, "ios", icon))).data.subarray(0, 3)]).to.deep.equal([255, 0, 0]);
  });

  const refusals: Record<string, [fields: string, files: Files]> = {
    "capabilities.camera has the character U+0007": ['capabilities: { camera: "Ring \\x07" }', {}],
    "that PNG is damaged": ['icon: "icon.png"', { "icon.png": png(8).fill(7, 42, 46) }],
  };
  for (const [message, [fields, files]] of Object.entries(refusals)) {
    it(`says "${message}", and writes neither project`, () => {
      const app = appWith(fields, files);
      const { status, stderr } = dunlin(app, "native");
      expect([status, existsSync(join(app, "ios")), existsSync(join(app, "android"))]).to.deep.equal([1, false, false]);
      expect(stderr).to.include(message);
    });
  }
});
