import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder, contentKey, markUsed } from "../../bundler/native/cache.ts";
import type { Compiled } from "../../bundler/native/kotlinc.ts";
import { compileMain } from "../../bundler/native/module-build.ts";
import type { Module } from "../../bundler/native/modules.ts";
import type { Toolchain } from "../../bundler/native/toolchain.ts";

/** Builds the modules under one root for our own checks, where a warning is a failure. */
export class CheckedBuild {
  readonly toolchain: Toolchain;
  readonly root: string;
  readonly #staleDependencies: boolean;
  readonly #warnings = new Set<string>();

  /** With `staleDependencies`, a used module is taken from its last good build, if it has one. */
  constructor(toolchain: Toolchain, root: string, staleDependencies: boolean) {
    this.toolchain = toolchain;
    this.root = root;
    this.#staleDependencies = staleDependencies;
  }

  get hasWarnings(): boolean {
    return this.#warnings.size > 0;
  }

  /** The module's jar, and those of the modules it uses. */
  async build(module: Module): Promise<{ jar: string; used: string[] }> {
    const used: string[] = [];
    for (const each of module.uses) used.push(this.#lastGood(each) ?? (await this.#compile(each, used)));
    return { jar: await this.#compile(module, used), used };
  }

  /** A compilation's jar, after reporting its warnings. */
  check({ jar, warnings }: Compiled): string {
    this.report(warnings);
    return jar;
  }

  /** Reports warnings, once. Work goes on, so that one run shows failing tests too. */
  report(warnings: string): void {
    if (warnings !== "" && !this.#warnings.has(warnings)) {
      this.#warnings.add(warnings);
      this.toolchain.progress(`${warnings}\nerror: warnings count as errors, so this run will fail.`);
    }
  }

  async #compile(module: Module, used: readonly string[]): Promise<string> {
    const jar = this.check(await compileMain(this.toolchain, this.root, module, used));
    writeFileSync(this.#lastGoodRecord(module), jar);
    return jar;
  }

  #lastGood(module: Module): string | undefined {
    const record = this.#lastGoodRecord(module);
    const jar = this.#staleDependencies && existsSync(record) ? readFileSync(record, "utf8") : "";
    if (!existsSync(jar) || !markUsed(dirname(jar))) return undefined;
    this.toolchain.progress(`Note: using the last good build of ${module.name}, which may be behind its sources.`);
    return jar;
  }

  #lastGoodRecord(module: Module): string {
    return join(cacheFolder("last-good"), `${module.name}-${contentKey([this.root])}`);
  }
}
