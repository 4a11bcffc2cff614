/** On Linux, Java decodes its arguments and file names by the locale, and the "C" locale has only ASCII. */
export function unicodeEnvironment(): NodeJS.ProcessEnv {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  if (process.platform !== "linux" || /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "")) return process.env;
  return { ...process.env, [LC_ALL ? "LC_ALL" : "LC_CTYPE"]: "C.UTF-8" };
}
