import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { packageRoot } from "../../bundler/package-root.ts";
import { pages, prose } from "./pages.ts";

/** The anchors that GitHub gives a page's headings. */
function anchors(file: string) {
  return [...prose(file).matchAll(/^#+ (.+)$/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(page: string, link: string) {
  const [path = "", anchor] = link.split("#");
  const target = path ? resolve(dirname(page), decodeURIComponent(path)) : page;
  if (!existsSync(target) || relative(packageRoot, target).startsWith("..")) return false;
  return !anchor || !target.endsWith(".md") || anchors(target).includes(anchor);
}

describe("the links in the docs", () => {
  for (const { file, name } of pages) {
    it(`lead from ${name} to files and headings that exist`, () => {
      const text = prose(file).replace(/`[^`\n]*`/g, "");
      const links = [...text.matchAll(/(?:\]\(|(?:src|href)="|^\[.+\]: )([^\s)"]+)/gm)].map(([, link = ""]) => link);
      expect(links.filter((link) => !/^\w+:/.test(link) && !resolves(file, link))).to.deep.equal([]);
    });
  }
});
