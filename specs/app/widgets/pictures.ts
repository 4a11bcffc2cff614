import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PNG } from "pngjs";

type Rgb = readonly [number, number, number];

/** A PNG whose left half has one colour and whose right half another. */
export function png(width: number, height = width, left: Rgb = [255, 0, 0], right: Rgb = left): Buffer {
  const image = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) image.data.set([...(i % width < width / 2 ? left : right), 255], i * 4);
  return PNG.sync.write(image);
}

/** The colour of a screenshot at a place in dp. */
export function colourAt(file: string, x: number, y: number): number[] {
  const { data, width } = PNG.sync.read(readFileSync(file));
  const at = (y * 2 * width + x * 2) * 4;
  return [...data.subarray(at, at + 3)];
}

export function scriptFont(): Uint8Array {
  const name = "@expo-google-fonts/pacifico/400Regular/Pacifico_400Regular.ttf";
  return readFileSync(createRequire(import.meta.url).resolve(name));
}
