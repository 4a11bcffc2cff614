import { join } from "node:path";
import { expect } from "chai";
import { describe, it } from "mocha";
import { DeclarationFiles } from "../../scripts/api/declaration-files.ts";
import { formatReport, usesOfAny } from "../../scripts/api/report.ts";
import { surfaceOf } from "../../scripts/api/surface.ts";
import { type Files, folderWith } from "../bundler/scratch.ts";

const surface = (files: Files) => surfaceOf(new DeclarationFiles(), join(folderWith(files), "index.d.ts"));

describe("an API report", () => {
  it("holds what the exports reach, and no comment, private member or file name", () => {
    const report = formatReport(
      "pkg",
      surface({
        "index.d.ts": 'export { open as start } from "./a.ts"; export * from "./c.ts"; export * as ns from "./b.ts";',
        "a.d.ts": `import type { Size as S } from "./hidden.ts"; import type { Other } from "other";
          export declare function open(size: S): import("./hidden.ts").Door;
          export declare function open(other: Other): void;
          export declare function internal(): void;`,
        "b.d.ts": "export declare const b: 1;",
        "c.d.ts": "export type C = 2; declare global { var clock: number; }",
        "hidden.d.ts": `export type Size = typeof unit; declare const unit: 3; export type Unused = 4;
export declare class Door {\n    /** A comment. */\n    shut(): void;\n    private key;\n}`,
      }),
    );
    expect([...report.matchAll(/```ts\n([^`]*)\n```/g)].map(([, block]) => block?.split("\n\n"))).to.deep.equal([
      [
        "type C = 2;",
        "// as ns.b\nconst b: 1;",
        "// as start\nfunction open(size: S): Door;\nfunction open(other: Other): void;",
      ],
      [
        "class Door {\n  shut(): void;\n}",
        "declare global { var clock: number; }",
        "type Size = typeof unit;",
        "const unit: 3;",
      ],
      ['Other from "other"'],
    ]);
  });

  it("finds an any behind an export, and not one that nothing reaches", () => {
    const types = "interface Base { deep: any[] } type Unused = any; export interface A extends Base { any: 1 }";
    expect(usesOfAny(surface({ "index.d.ts": types }))).to.deep.equal(["Base"]);
  });
});
