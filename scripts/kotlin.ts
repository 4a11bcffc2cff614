import { Argument, Command } from "commander";
import { prefetch } from "../bundler/native/module-build.ts";
import { type Module, modules } from "../bundler/native/modules.ts";
import { progressOnStderr } from "../bundler/native/progress.ts";
import { openToolchain } from "../bundler/native/toolchain.ts";
import { packageRoot } from "../bundler/package-root.ts";
import { lintAndroid } from "./android/lint.ts";
import { runAndroidTests } from "./android/robolectric.ts";
import { androidApi, capabilitiesApi, checkApi, iosApi, updateApi } from "./kotlin/api.ts";
import { CheckedBuild } from "./kotlin/checked-build.ts";
import { checkIosApp } from "./kotlin/ios-check.ts";
import { lint } from "./kotlin/lint.ts";
import { runTests } from "./kotlin/run-tests.ts";
import { updateLock } from "./kotlin/update-lock.ts";
import { runCommandLine } from "./tasks/command-line.ts";
import { formatTally, sumTallies, type Tally } from "./tasks/tally.ts";

interface BuildOptions {
  readonly staleDeps?: boolean;
}

const libraries = modules.filter((module) => module.explicitApi);
const program = new Command("kotlin.ts").description("Builds and checks Dunlin's Kotlin with only a JDK and Maven.");

function moduleCommand(name: string, description: string, among: readonly Module[] = modules): Command {
  return program
    .command(name)
    .description(description)
    .addArgument(new Argument("[module]", "one module; all by default").choices(among.map((each) => each.name)))
    .option("--stale-deps", "use the last good build of the modules depended on");
}

function chosen(name: string | undefined): Module[] {
  return modules.filter((module) => name === undefined || module.name === name);
}

async function checked(options: BuildOptions, work: (build: CheckedBuild) => Promise<void>): Promise<void> {
  const build = new CheckedBuild(await openToolchain(progressOnStderr), packageRoot, options.staleDeps === true);
  await work(build);
  if (build.hasWarnings) process.exitCode = 1;
}

function conclude(tally: Tally): void {
  const { passed, failed } = tally;
  if (passed + failed === 0) progressOnStderr("No test ran. Check the module and the filter.");
  console.log(formatTally(tally));
  if (failed > 0 || passed === 0) process.exitCode = 1;
}

moduleCommand("build", "compile for the JVM").action((name: string | undefined, options: BuildOptions) =>
  checked(options, async (build) => {
    await prefetch(build.toolchain, chosen(name));
    for (const module of chosen(name)) await build.build(module);
  }),
);

moduleCommand("test", "compile and run the tests")
  .option("--filter <text>", "run only the tests whose Class.method contains this", "")
  .action((name: string | undefined, options: BuildOptions & { filter: string }) =>
    checked(options, async (build) => {
      const testLibraries = chosen(name).flatMap((module) => module.testLibraries);
      await prefetch(build.toolchain, chosen(name), testLibraries);
      const tallies: Tally[] = [];
      for (const module of chosen(name)) tallies.push(await runTests(build, module, options.filter));
      conclude(sumTallies(tallies));
    }),
  );

moduleCommand("api", "check the committed dumps of the public API", libraries)
  .option("--update", "rewrite the dumps instead")
  .action((name: string | undefined, options: BuildOptions & { update?: boolean }) =>
    checked(options, async (build) => {
      for (const module of chosen(name).filter((each) => libraries.includes(each))) {
        await (options.update ? updateApi : checkApi)(build, module);
        await androidApi(build, module, options.update === true);
      }
      if (name !== undefined) return;
      await capabilitiesApi(build, options.update === true);
      await iosApi(build, options.update === true);
    }),
  );

program
  .command("ios")
  .description("compile the library and the app's framework for iOS, against Apple's frameworks")
  .action(() => checked({}, async (build) => build.report(await checkIosApp(build.toolchain, build.root))));

program
  .command("android-test")
  .description("compile for Android, and run the apps under Robolectric")
  .option("--filter <text>", "run only the tests whose Class.method contains this", "")
  .action(({ filter }: { filter: string }) =>
    checked({}, async (build) => conclude(await runAndroidTests(build, filter))),
  );

program
  .command("android-lint")
  .description("run Android Lint's NewApi and MissingPermission")
  .action(() => checked({}, lintAndroid));

program
  .command("lint")
  .description("run ktlint")
  .argument("[paths...]", "files and folders; all Kotlin by default")
  .option("--fix", "mend what ktlint can")
  .action(async (paths: string[], options: { fix?: boolean }) => {
    const toolchain = await openToolchain(progressOnStderr);
    if (!(await lint(toolchain, packageRoot, paths, options.fix === true))) process.exitCode = 1;
  });

program
  .command("lock")
  .description("remake the lock from gradle/libs.versions.toml")
  .action(() => updateLock(progressOnStderr));

await runCommandLine(program);
