// A development build is made in two parts, so that a save costs only what the app's own code costs. The runtime's part
// holds what the app imports and mentions, and is built again, and compiled again by a shell, only when that changes.
//
//   const __dunlinRuntime = (__dunlinModules, __dunlinApp) => { …; boot(() => { …; return __dunlinApp.load(lookUp); }); };
//   {const __dunlinModules = {…}, __dunlinApp = { load: (__dunlinImport) => { …; return app; } }; __dunlinRuntime(…);}

import { evaluator, evaluatorEdits } from "../agent.ts";
import type { Asset } from "../assets.ts";
import { Compiler, type Output } from "../compiler.ts";
import { deferralEdits, giveApp, returnEdit } from "../deferral.ts";
import type { Edit } from "../edits.ts";
import { withRealPaths } from "../entry.ts";
import { type BundleOptions, esbuildOptions, importOfEntry, type RootedOptions, startUp } from "../esbuild-options.ts";
import { type Bundle, finish, keptModules, type Script, scriptOf } from "../finish.ts";
import { mentionFinder } from "../mentions.ts";
import { declareTable, type Marks, markModules, table } from "../module-table.ts";
import { asFirstPart, joinParts } from "./join.ts";
import { exportsPlugin, importer, importsIn, importsOfLists, provide } from "./runtime-exports.ts";

/** Builds one app again and again. It keeps the process alive until it is disposed. */
export interface Bundler {
  build(): Promise<Bundle>;
  dispose(): Promise<void>;
}

interface RuntimePart {
  /** The imports and features that it was built for. */
  readonly holds: string;
  readonly script: Script;
  readonly marks: Marks;
}

const runtime = "__dunlinRuntime";
const app = "__dunlinApp";

/** As `bundle`, for repeated development builds. */
export function createBundler(given: Omit<BundleOptions, "release">): Bundler {
  const options = withRealPaths(given);
  const { entry, root } = options;
  const assets = new Map<string, Asset>();
  const mentioned = mentionFinder(root);
  const lines = [...importsOfLists, ...importOfEntry(entry)];
  const compiler = new Compiler(esbuildOptions(options, lines, [exportsPlugin], assets, "listed"), root);
  let first: RuntimePart | undefined;
  return {
    async build() {
      assets.clear();
      const output = await compiler.run();
      const imports = importsIn(output.code);
      const features = mentioned(output.code, output.metafile, undefined);
      const holds = [...imports, ...features].join();
      if (first?.holds !== holds) first = { holds, ...(await buildRuntime(imports, features, options)) };
      return finish(joinParts(first.script, appScript(output, first.marks, options)), assets, options);
    },
    dispose: () => compiler.dispose(),
  };
}

/** One build by `createBundler`. */
export function bundleInParts(options: Omit<BundleOptions, "release">): Promise<Bundle> {
  const bundler = createBundler(options);
  return bundler.build().finally(bundler.dispose);
}

async function buildRuntime(
  imports: readonly string[],
  features: readonly string[],
  options: RootedOptions,
): Promise<Omit<RuntimePart, "holds">> {
  const { root } = options;
  const start = startUp(options, () => features);
  const { statements, lookUp } = provide(imports);
  const lines = [...start.lines, ...statements, giveApp(`${app}.load(${lookUp})`)];
  const compiler = new Compiler(esbuildOptions(options, lines, start.plugins, new Map()), root);
  const output = await compiler.run().finally(() => compiler.dispose());
  const { code } = output;
  const modules = keptModules(output, options);
  const marks = markModules(code, modules, root);
  const edits = [
    ...rewrap(code, `const ${runtime} = (${table}, ${app}) => {`, "};"),
    ...deferralEdits(code),
    ...evaluatorEdits(code, `(...given) => ${app}.evaluate(...given)`),
    ...marks.edits,
  ];
  return { script: asFirstPart(scriptOf(output, modules, edits, root)), marks };
}

function appScript(output: Output, runtimeMarks: Marks, options: RootedOptions): Script {
  const { code } = output;
  const modules = keptModules(output, options);
  const marks = markModules(code, modules, options.root);
  // It comes first, so that the prompt works even if the app's modules throw.
  const prompt = options.link?.repl ? `${app}.evaluate = ${evaluator};` : "";
  const opening = `{${declareTable([runtimeMarks, marks], options)}const ${app} = { load: (${importer}) => {${prompt}`;
  const edits = [...rewrap(code, opening, `} }; ${runtime}(${table}, ${app});}`), returnEdit(code), ...marks.edits];
  return scriptOf(output, modules, edits, options.root);
}

/** Replaces both ends of the function that esbuild puts around its output. Licences may follow the second. */
function rewrap(code: string, opening: string, closing: string): Edit[] {
  const start = code.indexOf("(() => {");
  const end = code.indexOf("\n})();\n", returnEdit(code).end) + 1;
  return [
    { start, end: start + "(() => {".length, text: opening },
    { start: end, end: end + "})();".length, text: closing },
  ];
}
