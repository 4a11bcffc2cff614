import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { packageRoot } from "../../bundler/package-root.ts";
import { filesBelow } from "../../scripts/tasks/files.ts";

const fence = /^( *)```(\w*).*\n([\s\S]*?)^ *```$/gm;

export const pages = [join(packageRoot, "README.md"), ...filesBelow(join(packageRoot, "docs"))]
  .filter((file) => file.endsWith(".md"))
  .map((file) => ({ file, name: relative(packageRoot, file).replaceAll(sep, "/") }));

function read(file: string) {
  return readFileSync(file, "utf8").replaceAll("\r\n", "\n");
}

/** Each fenced block, with the number of its first line of code. */
export function codeBlocks(file: string) {
  const text = read(file);
  return [...text.matchAll(fence)].map(({ 2: language = "", 3: code = "", index }) => ({
    language,
    code,
    line: text.slice(0, index).split("\n").length + 1,
  }));
}

export function prose(file: string) {
  return read(file).replace(fence, "");
}
