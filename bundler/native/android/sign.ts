import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../user-error.ts";
import { withScratch } from "../cache.ts";
import { runJavaTool } from "../java-tool.ts";
import type { Source } from "../sources.ts";
import type { Toolchain } from "../toolchain.ts";
import { apkTool } from "./java-programs.ts";
import type { SigningKey } from "./keys.ts";
import { zip } from "./zip.ts";

/** Throws now what signing would throw after minutes of building. */
export function checkKey(toolchain: Toolchain, key: SigningKey): Promise<void> {
  return runSigner(toolchain, key, ["check"]);
}

/** The bytes of the `unsigned` APK with `assets` added, aligned and signed. */
export function signApk(
  toolchain: Toolchain,
  unsigned: string,
  assets: readonly Source[],
  key: SigningKey,
): Promise<Buffer> {
  return withScratch("signing", async (cwd) => {
    copyFileSync(unsigned, join(cwd, "unsigned.apk"));
    writeFileSync(join(cwd, "assets.zip"), zip(assets));
    await runSigner(toolchain, key, [], cwd);
    return readFileSync(join(cwd, "signed.apk"));
  });
}

async function runSigner(toolchain: Toolchain, key: SigningKey, args: string[], cwd?: string): Promise<void> {
  const secrets = [key.keystore, key.alias, key.storePassword, key.keyPassword];
  const input = secrets.map((secret) => Buffer.from(secret).toString("base64")).join("\n");
  const { ok, output } = await runJavaTool(toolchain.jdk, await apkTool(toolchain, "SignApk"), args, { cwd, input });
  if (ok) return;
  const refused = /^refused (\w+)/m.exec(output)?.[1] as keyof SigningKey["advice"] | undefined;
  throw refused === undefined ? new Error(`Signing failed:\n${output}`) : new UserError(key.advice[refused]);
}
