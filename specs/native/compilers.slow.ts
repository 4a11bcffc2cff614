import { expect } from "chai";
import { before, describe, it } from "mocha";
import { core } from "../../bundler/native/modules.ts";
import { writeSources } from "../../bundler/native/sources.ts";
import { openToolchain, type Toolchain } from "../../bundler/native/toolchain.ts";
import { checkApi, updateApi } from "../../scripts/kotlin/api.ts";
import { CheckedBuild } from "../../scripts/kotlin/checked-build.ts";
import { checkIos } from "../../scripts/kotlin/ios-check.ts";
import { runTests } from "../../scripts/kotlin/run-tests.ts";
import { failureOf } from "../testing/rejection.ts";
import { sandbox } from "./sandbox.ts";

// Shows that each check can fail, with the real compilers. It needs Linux on x64, and downloads Kotlin/Native.
describe("The Kotlin checks", function () {
  this.timeout(600_000);
  const box = sandbox();
  const lines: string[] = [];
  let toolchain: Toolchain;
  before(async () => {
    toolchain = await openToolchain((line) => lines.push(line));
  });
  const build = () => new CheckedBuild(toolchain, box.folder, false);
  const write = (set: string, code: string, name = set) =>
    writeSources(box.folder, [{ path: `${core.folder}/src/${set}/kotlin/${name}.kt`, content: Buffer.from(code) }]);

  it("refuse a Java call in common code when compiling for iOS", async () => {
    write("commonMain", 'public fun name(): String = java.io.File("a").name');
    const message = await failureOf(checkIos(toolchain, box.folder, core));
    expect(message).to.include("commonMain.kt:1:29: error: unresolved reference 'java'");
  });

  it("refuse common code that calls JVM code, and name a file with spaces and quotes", async () => {
    write("commonMain", "public fun one(): Int = onJvm()", "it's a file");
    write("jvmMain", "public fun onJvm(): Int = 1");
    const message = await failureOf(build().build(core));
    expect(message).to.include("it's a file.kt:1:25: error: unresolved reference 'onJvm'");
  });

  it("refuse a declaration that does not state its visibility, after showing progress", async () => {
    lines.length = 0;
    write("commonMain", "fun one(): Int = 1");
    expect(await failureOf(build().build(core))).to.include("explicit API mode");
    expect(lines).to.include("Compiling core (1 Kotlin file)");
  });

  it("report a warning even when the build comes from the cache", async () => {
    write("commonMain", "public fun one(a: Int): Int = a!!");
    const first = await build().build(core);
    lines.length = 0;
    const second = build();
    expect(await second.build(core)).to.deep.equal(first);
    expect(second.hasWarnings).to.equal(true);
    expect(lines.join("\n")).to.include("unnecessary non-null assertion").and.not.include("Compiling");
  });

  it("count passing and failing tests, which see internal declarations", async () => {
    write("commonMain", "internal fun one(): Int = 1");
    write(
      "commonTest",
      `import kotlin.test.*
       class Fixture {
         @Test fun passes() = assertEquals(1, one())
         @Test fun failsOnPurpose() = assertEquals(2, one())
       }`,
    );
    expect(await runTests(build(), core, "")).to.deep.equal({ passed: 1, failed: 1, skipped: 0 });
    expect(await runTests(build(), core, "Fixture.passes")).to.deep.equal({ passed: 1, failed: 0, skipped: 0 });
  });

  it("list what has changed in the public API", async () => {
    write("commonMain", "public fun one(): Int = 1");
    await updateApi(build(), core);
    await checkApi(build(), core);
    write("commonMain", "internal fun one(): Int = 1");
    const message = await failureOf(checkApi(build(), core));
    expect(message).to.include("- CommonMainKt: public static final fun one ()I");
  });
});
