/** The text of a kotlinc `@file`, which is how a long argument list gets past Windows' limit on command lines. */
export function argfile(args: readonly string[]): string {
  return args.map((arg) => `"${arg.replace(/["\\]/g, "\\$&")}"\n`).join("");
}
