import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import type { Plugin } from "esbuild";
import { imageSize } from "image-size";
import type { FontAsset, ImageAsset } from "../../js-runtime/view/assets.ts";
import { sourceName } from "./source-names.ts";

/** An imported image or font, which goes beside `app.js`. */
export interface Asset {
  /** Letters, digits, `_` and `-`, with a hash of the content and an extension. */
  readonly name: string;
  /** The file that was imported, named as in the source map. */
  readonly source: string;
  readonly content: Uint8Array;
}

const fontSignatures = ["\0\x01\0\0", "true", "OTTO"];

/** The names of the assets that a bundle's code refers to. */
export function assetNamesIn(code: string): string[] {
  const found = code.matchAll(/\b(?:image|font)"?: ?"([\w-]*-[\da-f]{16}\.[a-z]{3,4})"/g);
  return [...new Set([...found].map(([, name]) => name as string))].sort();
}

/** The size of an image as it is shown, in pixels. Undefined unless it is of a format that every shell decodes. */
export function pixelSize(content: Uint8Array): { width: number; height: number } | undefined {
  try {
    const { type, width, height, orientation = 1 } = imageSize(content);
    if (!["png", "jpg", "webp", "gif"].includes(type ?? "") || !(width > 0 && height > 0)) return undefined;
    // These EXIF orientations turn it by a quarter.
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    return undefined;
  }
}

/** Turns each imported image or font into a module that names its file, and puts the file in `loaded` by that name. */
export function assetsPlugin(root: string, loaded: Map<string, Asset>): Plugin {
  return {
    name: "dunlin-assets",
    setup(build) {
      build.onLoad({ filter: /\.(png|jpe?g|webp|gif|ttf|otf)$/i, namespace: "file" }, ({ path }) => {
        const content = readFileSync(path);
        const { name: stem, ext } = parse(path);
        const hash = createHash("sha256").update(content).digest("hex").slice(0, 16);
        const name = `${stem
          .replace(/[^\w-]+/g, "_")
          .slice(0, 40)
          .toLowerCase()}-${hash}${ext.toLowerCase()}`;
        const source = sourceName(path, root);
        const isFont = /\.[to]tf$/.test(name);
        const value = isFont ? fontAsset(name, content) : imageAsset(name, content, stem);
        if (!value) {
          const wanted = isFont ? "a TrueType or OpenType font" : "a PNG, JPEG, WebP or GIF image";
          return {
            errors: [{ text: `${source} is not ${wanted}. Export it again in that format.` }],
            watchFiles: [path],
          };
        }
        loaded.set(name, { name, source, content });
        return { contents: `export default ${JSON.stringify(value)};`, loader: "js" };
      });
    },
  };
}

function fontAsset(name: string, content: Buffer): FontAsset | undefined {
  return fontSignatures.includes(content.toString("latin1", 0, 4)) ? { font: name } : undefined;
}

function imageAsset(name: string, content: Buffer, stem: string): ImageAsset | undefined {
  const size = pixelSize(content);
  const scale = Number(/@([23])x$/.exec(stem)?.[1] ?? 1);
  return size && { image: name, width: size.width / scale, height: size.height / scale };
}
