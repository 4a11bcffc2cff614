import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// Like the real `copy` goal, it looks for the POM's items in order, and copies none if one is missing.
const program = `
const fs = require("node:fs");
const { central, google } = JSON.parse(fs.readFileSync(__dirname + "/served.json", "utf8"));
const pom = fs.readFileSync("pom.xml", "utf8");
const withGoogle = pom.includes("<id>google</id>");
const items = [...pom.matchAll(/<artifactItem><groupId>(.*?)<.*?<artifactId>(.*?)<.*?<destFileName>(.*?)</g)];
fs.appendFileSync(__dirname + "/runs.txt", (withGoogle ? "google: " : "default: ") + items.map((i) => i[2]).join(" ") + "\\n");
const served = { ...(withGoogle && google), ...central };
const missing = items.find((item) => !(item[2] in served));
if (missing) {
  console.log("[ERROR] Could not find artifact " + missing[1] + ":" + missing[2] + ":jar");
  process.exit(1);
}
fs.mkdirSync("files");
for (const [, , module, file] of items) fs.writeFileSync("files/" + file, served[module]);
`;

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
