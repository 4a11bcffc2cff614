import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// Like the real `copy` goal, it takes the POM's items in order and stops at the first that no repository has.
const program = `
const fs = require("node:fs");
const { central, google } = JSON.parse(fs.readFileSync(__dirname + "/served.json", "utf8"));
const pom = fs.readFileSync("pom.xml", "utf8");
const withGoogle = pom.includes("<id>google</id>");
const items = [...pom.matchAll(/<artifactItem>.*?<artifactId>(.*?)<.*?<destFileName>(.*?)</g)];
fs.appendFileSync(__dirname + "/runs.txt", (withGoogle ? "google: " : "default: ") + items.map((i) => i[1]).join(" ") + "\\n");
fs.mkdirSync("files");
for (const [, module, file] of items) {
  const content = central[module] ?? (withGoogle ? google[module] : undefined);
  if (content === undefined) { console.log("[ERROR] Could not find " + module); process.exit(1); }
  fs.writeFileSync("files/" + file, content);
}`;

/** Makes a stand-in the only `mvn` on the path. It serves file contents by module name, with no network. */
export function installFakeMaven(folder: string, central: Record<string, string>, google: Record<string, string> = {}) {
  const bin = join(folder, "bin");
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, "served.json"), JSON.stringify({ central, google }));
  writeFileSync(join(bin, "maven.cjs"), program);
  writeFileSync(join(bin, "mvn"), '#!/bin/sh\nexec "$FAKE_NODE" "$FAKE_MAVEN"\n', { mode: 0o755 });
  writeFileSync(join(bin, "mvn.cmd"), '@"%FAKE_NODE%" "%FAKE_MAVEN%"\r\n');
  Object.assign(process.env, { PATH: bin, FAKE_NODE: process.execPath, FAKE_MAVEN: join(bin, "maven.cjs") });
  const log = join(bin, "runs.txt");
  return { runs: () => (existsSync(log) ? readFileSync(log, "utf8").trimEnd().split("\n") : []) };
}
