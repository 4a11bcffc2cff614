import { readCatalogue } from "../catalogue.ts";

/** The API levels that both builds use, from the catalogue. */
export function sdkLevels(): Record<"min" | "target" | "compile", string> {
  const { versions } = readCatalogue();
  const level = (name: string): string => versions[`android-${name}-sdk`] as string;
  return { min: level("min"), target: level("target"), compile: level("compile") };
}

/** The processors that QuickJS is built for. */
export const allAbis: readonly string[] = ["arm64-v8a", "armeabi-v7a", "x86_64", "x86"];
