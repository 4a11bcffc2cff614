import { constants, copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { SigningConfig } from "../../config/index.ts";
import { type ConfiguredProject, configPath } from "../../config/project.ts";
import { UserError } from "../../user-error.ts";
import { withScratch } from "../cache.ts";
import { type Jdk, jdkTool } from "../jdk.ts";
import { runOrThrow } from "../process.ts";

export interface SigningKey {
  readonly keystore: Uint8Array;
  readonly alias: string;
  readonly storePassword: string;
  readonly keyPassword: string;
  /** What to tell the user when one of the above is wrong. It holds no secret. */
  readonly advice: Readonly<Record<"keystore" | "alias" | "storePassword" | "keyPassword", string>>;
}

/** The key that the config names, with its passwords from the environment. */
export function releaseKey(project: ConfiguredProject, signing: NonNullable<SigningConfig["android"]>): SigningKey {
  const { alias, storePasswordEnv, keyPasswordEnv = storePasswordEnv } = signing;
  const file = configPath(project, signing.keystore);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(
      `dunlin.config.ts: signing.android.keystore is "${signing.keystore}", but there is no file ${file}.`,
    );
  }
  // The variables are not named in these messages, in case someone has written a password in place of a name.
  return {
    keystore: readFileSync(file),
    alias,
    storePassword: password(storePasswordEnv, "storePasswordEnv"),
    keyPassword: password(keyPasswordEnv, "keyPasswordEnv"),
    advice: {
      keystore: `${file} is not a PKCS12 or JKS keystore. Check signing.android.keystore.`,
      alias: `${file} has no private key called "${alias}". Check signing.android.alias.`,
      storePassword: `The password does not open ${file}. Check the variable that signing.android.storePasswordEnv names.`,
      keyPassword: `The password does not open the key "${alias}". Check the variable that signing.android.keyPasswordEnv names.`,
    },
  };
}

/** The user's debug key, made if need be. It is Android Studio's too, so that either build installs over the other. */
export async function debugKey(jdk: Jdk): Promise<SigningKey> {
  const file = join(process.env.ANDROID_USER_HOME || join(homedir(), ".android"), "debug.keystore");
  const [alias, wellKnown] = ["androiddebugkey", "android"];
  if (!existsSync(file)) {
    await withScratch("debug-key", async (cwd) => {
      const args = [
        ...["-genkeypair", "-keystore", "debug.keystore", "-storepass:env", "PASSWORD", "-alias", alias],
        ...["-keyalg", "RSA", "-keysize", "2048", "-validity", "10950", "-dname", "CN=Android Debug,O=Android,C=US"],
      ];
      await runOrThrow(jdkTool(jdk.home, "keytool"), args, { cwd, env: { ...process.env, PASSWORD: wellKnown } });
      mkdirSync(dirname(file), { recursive: true });
      try {
        copyFileSync(join(cwd, "debug.keystore"), file, constants.COPYFILE_EXCL);
      } catch (error) {
        // Another build made one first, and may have signed with it.
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      }
    });
  }
  const broken = `${file} is not a usable debug keystore. Move it away, and the next build makes a new one.`;
  const advice = { keystore: broken, alias: broken, storePassword: broken, keyPassword: broken };
  return { keystore: readFileSync(file), alias, storePassword: wellKnown, keyPassword: wellKnown, advice };
}

function password(variable: string, field: string): string {
  const value = process.env[variable];
  if (value) return value;
  throw new UserError(
    `The environment variable that signing.android.${field} names is not set. Set it to the password.`,
  );
}
