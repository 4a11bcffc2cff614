import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../user-error.ts";
import { run } from "./process.ts";

export interface Jdk {
  readonly home: string;
  readonly java: string;
  readonly jar: string;
  readonly major: number;
  /** The system and processor as the lock names them, such as `macos-arm64`. Under emulation it is not Node's. */
  readonly host: string;
  /** Differs between any two builds of the JVM. */
  readonly build: string;
  /** Whether it has the base class archive that an application's archive builds on. */
  readonly sharesClasses: boolean;
}

const oldestSupported = 17;
const advice = `Install JDK ${oldestSupported} or later, then put its java on PATH or set JAVA_HOME to it.`;

/** The JDK that `JAVA_HOME` names, or else the one whose `java` is on the path. */
export async function findJdk(env: NodeJS.ProcessEnv = process.env): Promise<Jdk> {
  const command = env.JAVA_HOME ? jdkTool(env.JAVA_HOME, "java") : "java";
  const args = ["-Dsun.stderr.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-XshowSettings:properties", "-version"];
  const result = await run(command, args, { env }).catch(() => undefined);
  if (!result?.ok) {
    const where = env.JAVA_HOME ? `JAVA_HOME is ${env.JAVA_HOME}, which has no working java` : "No JDK was found";
    throw new UserError(`${where}. ${advice}`);
  }
  return describeJdk(result.output);
}

/** Reads the output of `java -XshowSettings:properties`, and refuses a Java that cannot run the build. */
export function describeJdk(settings: string): Jdk {
  const property = (name: string): string => new RegExp(`^\\s*${name} = (.*)$`, "m").exec(settings)?.[1] ?? "";
  const home = property("java.home");
  const major = Number(property("java.specification.version").replace(/^1\./, ""));
  if (!(major >= oldestSupported)) throw new UserError(`The Java in ${home} is version ${major}. ${advice}`);
  const jar = jdkTool(home, "jar");
  if (!existsSync(jar)) throw new UserError(`The Java in ${home} is only a runtime, not a JDK. ${advice}`);
  const build = `${home} ${property("java.vm.version")}`;
  return {
    home,
    java: jdkTool(home, "java"),
    jar,
    major,
    host: hostName(property("os.name"), property("os.arch")),
    build,
    sharesClasses: property("java.vm.info").includes("sharing"),
  };
}

/** Flags that every JVM gets: UTF-8 text, and no warnings about the native calls that Skia, QuickJS and kotlinc make. */
export function baseFlags(jdk: Jdk): string[] {
  const encodings = ["file", "stdout", "stderr", "sun.stdout", "sun.stderr"].map((name) => `-D${name}.encoding=UTF-8`);
  const native = jdk.major >= 24 ? ["--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"] : [];
  // With one tier of compiler the default is 48 MB, and a JVM that fills it throws NoSuchMethodException at random calls.
  return [...encodings, ...native, "-XX:ReservedCodeCacheSize=240m"];
}

function hostName(system: string, processor: string): string {
  const os = system.startsWith("Mac") ? "macos" : system.toLowerCase().replace(/ .*/, "");
  const processors: Record<string, string> = { amd64: "x64", x86_64: "x64", aarch64: "arm64" };
  return `${os}-${processors[processor] ?? processor}`;
}

/** One of the programs of the JDK in `home`. */
export function jdkTool(home: string, name: string): string {
  return join(home, "bin", process.platform === "win32" ? `${name}.exe` : name);
}
