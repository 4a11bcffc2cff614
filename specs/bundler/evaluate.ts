import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { type BundleOptions, bundle } from "../../bundler/bundle/index.ts";
import { UserError } from "../../bundler/user-error.ts";
import { type Files, folderWith } from "./scratch.ts";

/** Bundles `main.tsx` as a prelude, so that it runs with no host, and collects what it passes to `report`. */
export async function evaluate(files: Files, options: Partial<BundleOptions> = {}) {
  const root = folderWith({ "app.ts": "export default {};", ...files });
  const built = await bundle({ entry: join(root, "app.ts"), prelude: [join(root, "main.tsx")], ...options });
  const reports: unknown[] = [];
  runInNewContext(built.code, { report: (value: unknown) => reports.push(structuredClone(value)) }, "app.js");
  await new Promise(setImmediate);
  return { ...built, reports };
}

export function bundleFiles(files: Files, options: Partial<BundleOptions> = {}) {
  return bundle({ entry: join(folderWith(files), "app.tsx"), ...options });
}

/** The message of the `UserError` that `work` must reject with. */
export async function refusal(work: Promise<unknown>): Promise<string> {
  try {
    await work;
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
  throw new Error("It should have been refused, but it succeeded.");
}
