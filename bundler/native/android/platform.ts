import { join } from "node:path";
import { cached, contentKey } from "../cache.ts";
import { runJavaToolOrThrow } from "../java-tool.ts";
import { lockedFiles, type Toolchain } from "../toolchain.ts";
import { apkTool } from "./java-programs.ts";

/** What the Android SDK would supply. */
export interface Platform {
  /** The public API, for compilers. */
  readonly jar: string;
  /** When each part of it arrived, for Lint. */
  readonly apiVersions: string;
  /** The whole framework, which has the system's resources, for aapt2. */
  readonly framework: string;
}

export async function androidPlatform(toolchain: Toolchain): Promise<Platform> {
  const { jdk, progress } = toolchain;
  const [framework = "", r8 = ""] = await lockedFiles(toolchain, ["android-platform", "r8"]);
  const tool = await apkTool(toolchain, "PublicPlatform");
  const produce = async (cwd: string): Promise<void> => {
    progress("Extracting Android's public API");
    await runJavaToolOrThrow(jdk, tool, [framework, r8], { cwd });
  };
  const key = contentKey([framework, r8, `${jdk.major}`, ...tool.classpath]);
  const folder = await cached("android-platform", key, produce, progress);
  return { jar: join(folder, "android.jar"), apiVersions: join(folder, "api-versions.xml"), framework };
}
