import { type BuildContext, type BuildOptions, context, type Message, type Metafile } from "esbuild";
import { hasNonAsciiTemplate } from "./ascii.ts";
import { rethrowBuildFailure } from "./messages.ts";

/** What one run of esbuild gave. */
export interface Output {
  readonly code: string;
  /** As JSON. */
  readonly map: string;
  readonly metafile: Metafile;
  readonly warnings: readonly Message[];
}

/** Runs esbuild again and again with the same settings. It keeps the process alive until it is disposed. */
export class Compiler {
  readonly #options: BuildOptions;
  readonly #root: string;
  #context: Promise<BuildContext> | undefined;
  #lowersTemplates = false;

  constructor(options: BuildOptions, root: string) {
    this.#options = options;
    this.#root = root;
  }

  async run(): Promise<Output> {
    const supported = { ...this.#options.supported, ...(this.#lowersTemplates && { "template-literal": false }) };
    this.#context ??= context({ ...this.#options, supported });
    const running = (await this.#context).rebuild();
    const result = await running.catch((error: unknown) => rethrowBuildFailure(error, this.#root));
    const text = (ending: string): string => result.outputFiles?.find(({ path }) => path.endsWith(ending))?.text ?? "";
    const code = text(".js");
    if (this.#lowersTemplates || !hasNonAsciiTemplate(code)) {
      return { code, map: text(".js.map"), metafile: result.metafile as Metafile, warnings: result.warnings };
    }
    // Lowering is the only way to escape a tagged template. It slows every other template, so it is a last resort.
    await this.dispose();
    this.#lowersTemplates = true;
    return this.run();
  }

  async dispose(): Promise<void> {
    const started = this.#context;
    this.#context = undefined;
    await (await started)?.dispose();
  }
}
